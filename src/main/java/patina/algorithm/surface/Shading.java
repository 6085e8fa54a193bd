package patina.algorithm.surface;

import java.util.Arrays;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.RenderContext;

/** Lights rows of a surface that is seen from straight above. Each thread needs its own. */
public final class Shading {
    private static final int STEPS = 4096;

    /** Highlights fade out over this range of cosines, so that they do not end in a hard line at the shadow. */
    private static final float TERMINATOR = 0.125f;

    private final LightSource light;
    private final RenderContext.Painter surface;
    private final float[] highlights;
    private final float[][] normals;
    private final float[][] towards;
    private final float[] power;
    private final float[] diffuse;
    private final float[] specular;

    public Shading(LightSource light, RenderContext.Painter surface, float[] highlights, int width) {
        this.light = light;
        this.surface = surface;
        this.highlights = highlights;
        normals = new float[3][width];
        towards = new float[3][width];
        power = new float[width];
        diffuse = new float[width];
        specular = new float[width];
    }

    /** A table of the highlight against the cosine between the normal and the half-way vector. */
    public static float[] highlights(float shininess) {
        float[] table = new float[STEPS + 2];
        for (int i = 0; i < table.length; i++) {
            table[i] = Approx.pow((float) i / STEPS, shininess);
        }
        return table;
    }

    /** The normals of a level surface. */
    public static void flat(int y, float[][] normals) {
        for (int axis = 0; axis < 3; axis++) {
            Arrays.fill(normals[axis], axis == 2 ? 1 : 0);
        }
    }

    public void prepare(int y) {
        surface.paint(y, normals);
        light.shine(y, towards, power);
        dot(normals, towards, diffuse);
        RowMath.scale(towards[2], towards[2], 1, 1);
        Normals.normalize(towards);
        dot(normals, towards, specular);
        for (int x = 0; x < specular.length; x++) {
            float at = Floats.saturate(specular[x]) * STEPS;
            int step = (int) at;
            specular[x] = Floats.lerp(highlights[step], highlights[step + 1], at - step);
        }
        for (int x = 0; x < diffuse.length; x++) {
            float facing = Math.max(diffuse[x], 0);
            specular[x] *= Math.min(facing * (1 / TERMINATOR), 1) * power[x];
            diffuse[x] = facing * power[x];
        }
    }

    /** Lights one channel of the prepared row. */
    public void light(float[] row, float ambient, float direct, float gloss) {
        for (int x = 0; x < row.length; x++) {
            row[x] = row[x] * (ambient + direct * diffuse[x]) + gloss * specular[x];
        }
    }

    private static void dot(float[][] a, float[][] b, float[] result) {
        Arrays.fill(result, 0);
        for (int axis = 0; axis < 3; axis++) {
            RowMath.addProduct(result, a[axis], b[axis]);
        }
    }
}
