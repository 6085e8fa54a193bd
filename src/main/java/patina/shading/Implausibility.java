package patina.shading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A colour or a metal value that no real surface has. */
public enum Implausibility {
    TOO_DARK("is darker than charcoal (below 30 of 255)", "blue", 0, 0.15f, 1, 0.05f),
    TOO_BRIGHT("is brighter than fresh snow (above 243 of 255)", "red", 1, 0, 0, 0.05f),
    DARK_METAL("is metal, but darker than any bare metal (below 160 of 255)", "yellow", 1, 0.8f, 0, 0.05f),
    /** Edges, dust and thin rust are partly metal, so it takes more of this to be a mistake. */
    PARTLY_METAL("is neither metal nor non-metal (metallic from 0.2 to 0.8)", "purple", 0.6f, 0, 0.8f, 0.25f);

    // The limits that the texts give, in linear light.
    private static final float CHARCOAL = 0.0129f;
    private static final float SNOW = 0.897f;
    private static final float DARKEST_METAL = 0.351f;

    /** A place that glows more than this may have any colour. */
    private static final float GLOWING = 0.02f;

    /** The shares of the surface are measured at so many places. */
    private static final int PROBES = 4096;

    private static final double GOLDEN = 0.6180339887;

    private final String text;
    private final String markName;
    private final float red;
    private final float green;
    private final float blue;
    private final float toleratedShare;

    Implausibility(String text, String markName, float red, float green, float blue, float toleratedShare) {
        this.text = text;
        this.markName = markName;
        this.red = red;
        this.green = green;
        this.blue = blue;
        this.toleratedShare = toleratedShare;
    }

    /** A sentence for each kind that covers more than a little of the tile. */
    public static List<String> warnings(SurfaceMaps maps) {
        Map<Implausibility, Integer> counts = new EnumMap<>(Implausibility.class);
        float[] texel = new float[SurfaceMaps.CHANNELS];
        for (int i = 0; i < PROBES; i++) {
            // These places cover the tile evenly but form no grid, which could fall in step with a pattern.
            Implausibility found = at(maps, (float) (i * GOLDEN % 1), (i + 0.5f) / PROBES, texel);
            if (found != null) {
                counts.merge(found, 1, Integer::sum);
            }
        }
        List<String> warnings = new ArrayList<>();
        for (Implausibility kind : values()) {
            float share = (float) counts.getOrDefault(kind, 0) / PROBES;
            if (share > kind.toleratedShare) {
                warnings.add(Math.round(100 * share) + "% of the surface " + kind.text + ", marked " + kind.markName);
            }
        }
        return warnings;
    }

    /** Judges the nearest texel, which it leaves in {@code texel}. Filtering would make metal's edges partly metal. */
    static @Nullable Implausibility at(SurfaceMaps maps, float u, float v, float[] texel) {
        maps.texels().nearest(u, v, texel);
        if (texel[SurfaceMaps.OPACITY] < 0.5f || brightest(texel, SurfaceMaps.EMISSION) > GLOWING) {
            return null;
        }
        float metallic = texel[SurfaceMaps.METALLIC];
        float brightest = brightest(texel, SurfaceMaps.COLOR);
        if (metallic > 0.8f) {
            return brightest < DARKEST_METAL ? DARK_METAL : null;
        } else if (metallic >= 0.2f) {
            return PARTLY_METAL;
        } else if (brightest < CHARCOAL) {
            return TOO_DARK;
        }
        int color = SurfaceMaps.COLOR;
        return ToneMapping.luminance(texel[color], texel[color + 1], texel[color + 2]) > SNOW ? TOO_BRIGHT : null;
    }

    void mark(Vector3 light) {
        light.set(red, green, blue);
    }

    private static float brightest(float[] texel, int first) {
        return Math.max(texel[first], Math.max(texel[first + 1], texel[first + 2]));
    }
}
