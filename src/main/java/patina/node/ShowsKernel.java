package patina.node;

import java.util.OptionalDouble;
import patina.texture.RenderContext;

/** A node type that can show the artist what it turns one white pixel into. */
public interface ShowsKernel {
    /** Quick at any radius. An input that the kernel depends on may be missing from {@code args}, or smaller. */
    Kernel kernel(Args args, RenderContext context);

    /**
     * A square picture of a kernel, to scale but not necessarily one weight per pixel.
     *
     * @param side odd, and at most 129
     * @param weights row after row, scaled so that the largest magnitude is 1; they may be negative
     * @param span how many pixels of the texture the picture spans
     * @param fitError for a fitted kernel, the largest difference from what was asked, as a share of the peak
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Kernel(int side, float[] weights, float span, OptionalDouble fitError) {
        public float weight(int x, int y) {
            return weights[y * side + x];
        }
    }
}
