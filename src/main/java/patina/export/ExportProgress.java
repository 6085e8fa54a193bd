package patina.export;

import java.util.function.DoubleConsumer;

/** Combines the progress of an export's two stages, rendering and writing, into one fraction from 0 to 1. */
public record ExportProgress(DoubleConsumer whole) {
    /** About how much of an export's time goes into rendering rather than encoding. */
    private static final double RENDER_SHARE = 0.7;

    public void rendering(double share) {
        whole.accept(share * RENDER_SHARE);
    }

    public void writing(double share) {
        whole.accept(RENDER_SHARE + share * (1 - RENDER_SHARE));
    }
}
