package patina.texture;

/** A colour with straight alpha, each part in 0..1. */
public record Rgba(float red, float green, float blue, float alpha) {
    public static final Rgba BLACK = grey(0);
    public static final Rgba WHITE = grey(1);
    public static final Rgba CLEAR = new Rgba(0, 0, 0, 0);

    public static Rgba grey(float level) {
        return new Rgba(level, level, level, 1);
    }

    /** An opaque colour from {@code 0xrrggbb}. */
    public static Rgba hex(int rgb) {
        return new Rgba((rgb >> 16 & 255) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f, 1);
    }

    /** The grey of a colour, by the weights of Rec. 709, arranged so that a grey keeps its exact value. */
    public static float luma(float red, float green, float blue) {
        return green + 0.2126f * (red - green) + 0.0722f * (blue - green);
    }

    public float luma() {
        return luma(red, green, blue);
    }

    public Rgba withAlpha(float opacity) {
        return new Rgba(red, green, blue, opacity);
    }

    /** The fewest channels that hold this colour. */
    public Channels channels() {
        return Channels.of(red != green || green != blue, alpha < 1);
    }

    /** This colour's value in one plane of a texture with the given channels. */
    public float in(Channels channels, int plane) {
        if (plane == channels.colors()) {
            return alpha;
        }
        if (!channels.isColor()) {
            return luma();
        }
        return plane == 0 ? red : plane == 1 ? green : blue;
    }
}
