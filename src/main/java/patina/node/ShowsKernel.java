package patina.node;

import java.util.OptionalDouble;
import patina.texture.RenderContext;

/** A node type that can show the artist what it turns one white pixel into. */
public interface ShowsKernel {
    /** Quick at any radius. An input that the kernel depends on may be missing from {@code args}, or smaller. */
    Kernel kernel(Args args, RenderContext context);

    /** A square picture of a kernel, to scale but not necessarily one weight per pixel. */
    interface Kernel {
        /** Odd, and at most 129. */
        int side();

        /** Scaled so that the largest magnitude is 1. May be negative. */
        float weight(int x, int y);

        /** How many pixels of the texture the picture spans. */
        float span();

        /** For a fitted kernel, the largest difference from what was asked, as a share of the peak. */
        OptionalDouble fitError();
    }
}
