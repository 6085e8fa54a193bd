package patina.algorithm.resample;

import patina.math.RowMath;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.texture.Vectors;

/**
 * Turns the normals of a normal map that has been moved. Each comes to lean the way the moved surface slopes, keeps its
 * steepness, and has unit length. So a scaled map is that of a smaller or larger copy of the surface.
 *
 * @param outside what lay beyond the source: a mirrored copy slopes the other way, and a clamped one is level
 * @param source the size of the picture that was moved
 */
public record NormalTurn(Vectors vectors, Edges outside, Size source) {
    /** The sample that one half rounds to, so that a flat normal stays exactly flat. */
    private static final float LEVEL = Samples.toFloat(Samples.fromFloat(0.5f));

    /** Whether there is anything to turn. Grey holds no vectors. */
    public static boolean applies(Vectors vectors, Texture picture) {
        return vectors != Vectors.NONE && picture.channels().isColor();
    }

    /** For a picture whose normals have been mixed, but not turned. */
    public static Texture normalized(Texture picture, Vectors vectors, RenderContext context) {
        if (!applies(vectors, picture)) {
            return picture;
        }
        return context.map(picture, picture.channels(), (y, rows) -> {
            for (int i = 0; i < rows[0].length; i++) {
                store(rows, i, rows[0][i] - LEVEL, rows[1][i] - LEVEL);
            }
        });
    }

    /** Turns colours that were all read from within the source, through one matrix. */
    public void apply(float[][] colors, int count, Affine mapping) {
        for (int i = 0; i < count; i++) {
            apply(colors, i, 0, 0, mapping);
        }
    }

    /** Turns colours that were all read through one matrix, at the positions {@code us} and {@code vs}. */
    void apply(float[][] colors, float[] us, float[] vs, Affine mapping) {
        for (int i = 0; i < us.length; i++) {
            apply(colors, i, us[i], vs[i], mapping);
        }
    }

    /** Turns colours that were read through a mapping with these derivatives. */
    void apply(float[][] colors, Jacobians at, int count) {
        for (int i = 0; i < count; i++) {
            apply(colors, i, at.us[i], at.vs[i], new Affine(at.ux[i], at.uy[i], 0, at.vx[i], at.vy[i], 0));
        }
    }

    /** Adds a slope to the surface: its rise to the right and its rise downwards. */
    public void tilt(float[][] colors, int count, float right, float down) {
        for (int i = 0; i < count; i++) {
            float z = colors[2][i] - 0.5f;
            store(colors, i, colors[0][i] - LEVEL - right * z, colors[1][i] - LEVEL - green() * down * z);
        }
    }

    private void apply(float[][] colors, int i, float u, float v, Affine mapping) {
        float alongU = (colors[0][i] - LEVEL) * direction(outside.x(), u, source.width());
        float alongV = (colors[1][i] - LEVEL) * direction(outside.y(), v, source.height()) * green();
        // The chain rule: a slope goes through the transpose of the mapping's matrix.
        float x = alongU * (float) mapping.ux() + alongV * (float) mapping.vx();
        float y = alongU * (float) mapping.uy() + alongV * (float) mapping.vy();
        float keep = (float) Math.sqrt((alongU * alongU + alongV * alongV) / (x * x + y * y + RowMath.TINY));
        store(colors, i, x * keep, y * keep * green());
    }

    /** Stores the unit vector that has the direction of this red and green, about zero, and the present blue. */
    private static void store(float[][] colors, int i, float red, float green) {
        float blue = colors[2][i] - 0.5f;
        float scale = 0.5f / (float) Math.sqrt(red * red + green * green + blue * blue + RowMath.TINY);
        colors[0][i] = red * scale + LEVEL;
        colors[1][i] = green * scale + LEVEL;
        colors[2][i] = blue * scale + 0.5f;
    }

    private float green() {
        return vectors == Vectors.OPENGL ? -1 : 1;
    }

    /** Which way the source runs at a position along one axis: 1, -1, or 0 where it stands still. */
    private static float direction(Edge edge, float position, int length) {
        if (edge == Edge.WRAP || edge == Edge.BORDER) {
            return 1;
        }
        double copy = Math.floor((position + 0.5) / length);
        if (edge == Edge.CLAMP) {
            return copy == 0 ? 1 : 0;
        }
        return copy % 2 == 0 ? 1 : -1;
    }
}
