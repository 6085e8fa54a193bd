package patina.algorithm.surface;

import java.util.Arrays;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.Point;

/** A light that shines on a surface. Positions are in fractions of the width, with z out of the picture. */
public sealed interface LightSource {
    /** Fills three rows with unit vectors from the pixels of row y to the light, and one with its power there. */
    void shine(int y, float[][] towards, float[] power);

    /** So far away that every pixel sees it alike. Both angles are in turns. */
    record Sun(float angle, float elevation) implements LightSource {
        @Override
        public void shine(int y, float[][] towards, float[] power) {
            Arrays.fill(towards[0], Approx.cos(angle) * Approx.cos(elevation));
            Arrays.fill(towards[1], Approx.sin(angle) * Approx.cos(elevation));
            Arrays.fill(towards[2], Approx.sin(elevation));
            Arrays.fill(power, 1);
        }
    }

    /** Shines every way. {@code falloff} mixes in the inverse square law, with full power straight below. */
    record Bulb(Point at, float height, float falloff) implements LightSource {
        @Override
        public void shine(int y, float[][] towards, float[] power) {
            RowMath.count(towards[0], at.x() - 0.5f / power.length, -1f / power.length);
            Arrays.fill(towards[1], at.y() - (y + 0.5f) / power.length);
            Arrays.fill(towards[2], height);
            Normals.normalize(towards);
            float[] z = towards[2];
            for (int x = 0; x < power.length; x++) {
                power[x] = Floats.lerp(1, z[x] * z[x], falloff);
            }
        }
    }

    /** A bulb that lights a cone round the line to its target. {@code cone} is the full angle, in turns. */
    record Spot(Bulb bulb, Point target, float cone, float softness) implements LightSource {
        @Override
        public void shine(int y, float[][] towards, float[] power) {
            bulb.shine(y, towards, power);
            float dx = bulb.at().x() - target.x();
            float dy = bulb.at().y() - target.y();
            float length = Floats.length(Floats.length(dx, dy), bulb.height());
            float outer = Approx.cos(cone / 2);
            // The rim is at least as soft as the change of the cosine over a pixel.
            float pixel = Approx.sin(cone / 2) / (length * power.length);
            float fade = Math.max(Approx.cos(cone / 2 * (1 - softness)) - outer, pixel + 1e-6f);
            for (int x = 0; x < power.length; x++) {
                float cosine = (towards[0][x] * dx + towards[1][x] * dy + towards[2][x] * bulb.height()) / length;
                power[x] *= Floats.smoothstep((cosine - outer) / fade);
            }
        }
    }
}
