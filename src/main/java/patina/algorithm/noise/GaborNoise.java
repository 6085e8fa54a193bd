package patina.algorithm.noise;

import java.util.Arrays;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;
import patina.math.RowMath;
import patina.texture.RenderContext;

/**
 * Overlapping round patches of parallel waves, each with its own direction and phase. In place of one cosine, the
 * patches share a table of many, so a pixel's cost does not grow with the number of octaves.
 */
public final class GaborNoise {
    /**
     * The waves across a patch.
     *
     * @param scale waves of the first octave across the texture's width
     * @param bandwidth how far frequencies stray from their octave's, in octaves either way
     */
    public record Spectrum(float scale, float bandwidth, int octaves, float persistence) {}

    private static final int PATCHES_PER_SQUARE = 2;
    private static final int WAVES_PER_OCTAVE = 24;

    /** The table repeats after this many waves of the first octave. */
    private static final int PERIOD = 64;

    /** Enough to read the table without interpolating. */
    private static final int ENTRIES = 1 << 16;

    /** The window (1 - r²)² has a square whose integral over the unit disc is π/5. */
    private static final float GAIN = (float) (1 / Math.sqrt(PATCHES_PER_SQUARE * Math.PI / 5));

    private final RenderContext context;
    private final float angle;
    private final float spread;
    private final int seed;
    private final int columns;
    private final int rows;
    private final float[] sines = new float[ENTRIES];
    private final float[] table;
    private final float entriesPerPixel;

    /** A patch is about {@code length} across, as a share of the width. Angles are in turns. */
    public GaborNoise(Spectrum spectrum, float length, float angle, float spread, int seed, RenderContext context) {
        this.context = context;
        this.angle = angle;
        this.spread = spread;
        this.seed = seed;
        columns = Math.max(1, Math.round(2 / length));
        rows = Math.max(1, Math.round((float) columns * context.height() / context.width()));
        entriesPerPixel = spectrum.scale() / context.width() * ENTRIES / PERIOD;
        table = new float[ENTRIES];
        fillTable(spectrum);
    }

    private void fillTable(Spectrum spectrum) {
        for (int i = 0; i < ENTRIES; i++) {
            sines[i] = Approx.sin((float) i / ENTRIES);
        }
        float variance = 0;
        float weight = 1;
        for (int octave = 0; octave < spectrum.octaves(); octave++) {
            int lastCycles = 0;
            for (int wave = 0; wave < WAVES_PER_OCTAVE; wave++) {
                int random = Hash.of(Hash.of(seed, -1), octave, wave);
                float stray = 2 * (wave + Hash.unit(random)) / WAVES_PER_OCTAVE - 1;
                int cycles = Math.round(PERIOD * Approx.exp2(octave + spectrum.bandwidth() * stray));
                // Two waves of one frequency could cancel each other.
                if (cycles != lastCycles) {
                    addWave(cycles, Hash.unit(Hash.mix(random)), weight);
                    variance += weight * weight / 2;
                }
                lastCycles = cycles;
            }
            weight *= spectrum.persistence();
        }
        RowMath.scale(table, table, GAIN / (float) Math.sqrt(variance), 0);
    }

    /** A wave fades out as it gets too fine for the pixels. */
    private void addWave(int cycles, float phase, float weight) {
        context.workers().checkCancelled();
        float visible = 1 - Floats.smoothstep(4 * cycles * entriesPerPixel / ENTRIES - 1);
        int start = (int) (phase * ENTRIES);
        for (int i = 0; i < ENTRIES; i++) {
            table[i] += visible * weight * sines[(start + i * cycles) & (ENTRIES - 1)];
        }
    }

    /** Paints a row with a mean of 0 and a standard deviation of 1. Any thread may call this. */
    public void paint(int y, float[] row) {
        Arrays.fill(row, 0);
        double at = (y + 0.5) * rows / context.height();
        for (int j = (int) at - 1; j <= (int) at + 1; j++) {
            context.workers().checkCancelled();
            for (int i = 0; i < columns * PATCHES_PER_SQUARE; i++) {
                int random = Hash.of(seed, i, Math.floorMod(j, rows));
                int column = i / PATCHES_PER_SQUARE;
                // A square's patches keep to opposite quarters of it, so that no place is left bare.
                int quarter = i % PATCHES_PER_SQUARE;
                float below = (float) (at - j) - (quarter + Hash.unit(Hash.of(random, 0))) / 2;
                if (Math.abs(below) < 1) {
                    addPatch(random, column + (quarter + Hash.unit(Hash.of(random, 1))) / 2, below, row);
                }
            }
        }
    }

    /** The patch's centre, and how far the row lies below it, are in squares of the grid. Its radius is one square. */
    private void addPatch(int random, float centre, float below, float[] row) {
        float radius = (float) row.length / columns;
        float direction = angle + spread * Hash.signed(Hash.of(random, 2));
        float step = -Approx.sin(direction) * entriesPerPixel;
        float phase = ENTRIES * Hash.unit(Hash.of(random, 3))
                + Approx.cos(direction) * entriesPerPixel * below * context.height() / rows;
        float room = 1 - below * below;
        float reach = radius * (float) Math.sqrt(room);
        float middle = centre * radius - 0.5f;
        float perSquare = 1 / (radius * radius);
        int first = Floats.floor(middle - reach) + 1;
        int last = Floats.floor(middle + reach);
        int column = Math.floorMod(first, row.length);
        // The place in the table has 16 bits of fraction. It may overflow, because the table has 2¹⁶ entries.
        int place = (int) (long) ((phase + (first - middle) * step) * 65536.0);
        int advance = (int) Math.round(step * 65536.0);
        float dx = first - middle;
        for (int x = first; x <= last; x++) {
            float window = room - dx * dx * perSquare;
            row[column] += window * window * table[place >>> 16];
            place += advance;
            dx++;
            column = column + 1 == row.length ? 0 : column + 1;
        }
    }
}
