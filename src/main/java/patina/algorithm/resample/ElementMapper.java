package patina.algorithm.resample;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import patina.math.Floats;
import patina.texture.AreaAverage;
import patina.texture.Channels;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texels;
import patina.texture.Texture;
import patina.texture.Vectors;

/**
 * Draws a picture into each element of a uv map. Where the picture shrinks, it is read from a smaller copy. Each axis
 * is halved on its own, so that grain stays sharp along a plank.
 *
 * @param placings take a place in the element of some id to one in the picture, both in 0..1
 */
public record ElementMapper(
        Texture image, Texture uv, IntFunction<Affine> placings, Sampler.Filter filter, RenderContext context) {
    /** A copy's level is the halvings of its width times this, plus those of its height. */
    private static final int LEVELS = 16;

    /** So many pixels of a row share one measurement of their slopes. */
    private static final int RUN = 16;

    /** As {@link #RUN}, for normals, which would show steps in a curved element. */
    private static final int NORMALS_RUN = 2;

    /** The background fills the space between the elements. */
    public Texture paint(Rgba background, Vectors vectors) {
        Map<Integer, Texels> copies = copies();
        Channels channels = uv.channels().hasAlpha() ? image.channels().union(background.channels()) : image.channels();
        return context.paint(channels, () -> {
            RowPainter painter = new RowPainter(copies, vectors);
            return (y, rows) -> painter.paint(y, channels, background, rows);
        });
    }

    /** The copies of the picture that some element reads, by level. Each is made from the smallest that will do. */
    private Map<Integer, Texels> copies() {
        BitSet used = new BitSet();
        context.forEachRow(() -> {
            Runs runs = new Runs();
            BitSet seen = new BitSet();
            return y -> {
                for (int x = 0; x < context.width(); x = runs.end) {
                    if (runs.start(x, y)) {
                        seen.set(runs.level);
                    }
                }
                synchronized (used) {
                    used.or(seen);
                }
            };
        });
        Map<Integer, Texels> copies = new HashMap<>();
        used.stream().forEach(level -> {
            Size size = new Size(halved(image.width(), level / LEVELS), halved(image.height(), level % LEVELS));
            Texture source = image;
            for (int finer = used.nextSetBit(0); finer < level; finer = used.nextSetBit(finer + 1)) {
                Texture other = Objects.requireNonNull(copies.get(finer)).texture();
                if (finer % LEVELS <= level % LEVELS
                        && other.size().pixels() < source.size().pixels()) {
                    source = other;
                }
            }
            copies.put(level, Texels.sparse(level == 0 ? image : AreaAverage.resize(source, context.resized(size))));
        });
        return copies;
    }

    private static int halved(int length, int times) {
        return ((length - 1) >> times) + 1;
    }

    /** Divides a row into short runs, each within one element or between elements. */
    private final class Runs {
        final ElementPlaces places = new ElementPlaces(uv);
        Affine placing = Affine.IDENTITY;
        Affine slopes = Affine.IDENTITY;
        int end;
        int level;
        private int id = -1;

        /** Whether the run that starts here is in an element. */
        boolean start(int x, int y) {
            int row = y * context.width();
            end = x + 1;
            if (places.cover(row + x) == 0) {
                return false;
            }
            int limit = Math.min(context.width(), (x / RUN + 1) * RUN);
            while (end < limit && places.joins(row + end - 1, row + end)) {
                end++;
            }
            if (places.id(row + x) != id) {
                id = places.id(row + x);
                placing = placings.apply(id);
            }
            slopes = slopesAt((x + end) / 2, y);
            level = filter == Sampler.Filter.NEAREST
                    ? 0
                    : LEVELS * halvings(slopes.ux(), slopes.uy()) + halvings(slopes.vx(), slopes.vy());
            return true;
        }

        /** How many pixels of the picture one pixel of the result spans. */
        Affine slopesAt(int x, int y) {
            places.measure(x, y);
            return new Affine(places.ux, places.uy, 0, places.vx, places.vy, 0)
                    .then(placing)
                    .then(Affine.scale(image.width(), image.height()));
        }

        /** Whether the element shows no more than the picture, whose far side must then not bleed in at its border. */
        boolean staysInside() {
            double reachU = (Math.abs(placing.ux()) + Math.abs(placing.uy())) / 2;
            double reachV = (Math.abs(placing.vx()) + Math.abs(placing.vy())) / 2;
            return reachU + Math.abs((placing.ux() + placing.uy()) / 2 + placing.u0() - 0.5) < 0.5001
                    && reachV + Math.abs((placing.vx() + placing.vy()) / 2 + placing.v0() - 0.5) < 0.5001;
        }

        /** Errs on the sharp side, and changes well away from the whole numbers that regular patterns shrink by. */
        private static int halvings(double perX, double perY) {
            float shrink = Floats.length((float) perX, (float) perY);
            return Math.max(0, Math.min(LEVELS - 1, Math.getExponent(shrink * 1.18f)));
        }
    }

    /** Paints rows, for one thread. */
    private final class RowPainter {
        private final Runs runs = new Runs();
        private final Map<Integer, Sampler> samplers = new HashMap<>();
        private final Map<Integer, Texels> copies;
        private final NormalTurn turn;
        private final float[] xs = new float[context.width()];
        private final float[] ys = new float[context.width()];
        private final float[][] read = new float[4][context.width()];
        private final float[][] normals = new float[3][NORMALS_RUN];

        RowPainter(Map<Integer, Texels> copies, Vectors vectors) {
            this.copies = copies;
            turn = new NormalTurn(vectors, Edges.WRAP, image.size());
        }

        void paint(int y, Channels channels, Rgba background, float[][] rows) {
            // Neighbouring runs of one level are read together, from the first of them.
            int first = 0;
            int level = -1;
            for (int x = 0; x < xs.length; x = runs.end) {
                int next = runs.start(x, y) ? runs.level : -1;
                if (next != level) {
                    fetch(level, first, x, channels, rows);
                    first = x;
                    level = next;
                }
                if (level >= 0) {
                    locate(x, y, x - first);
                }
            }
            fetch(level, first, xs.length, channels, rows);
            if (NormalTurn.applies(turn.vectors(), image)) {
                turnNormals(y, rows);
            }
            layOver(background, y, channels, rows);
        }

        private void locate(int start, int y, int offset) {
            float width = halved(image.width(), runs.level / LEVELS);
            float height = halved(image.height(), runs.level % LEVELS);
            boolean clamps = runs.staysInside();
            float insetX = inset(runs.slopes.ux(), runs.slopes.uy());
            float insetY = inset(runs.slopes.vx(), runs.slopes.vy());
            ElementPlaces places = runs.places;
            Affine placing = runs.placing;
            for (int x = start, i = offset; x < runs.end; x++, i++) {
                places.read(x, y);
                float across =
                        (float) (placing.ux() * places.u + placing.uy() * places.v + placing.u0()) * width - 0.5f;
                float down = (float) (placing.vx() * places.u + placing.vy() * places.v + placing.v0()) * height - 0.5f;
                xs[i] = clamps ? Floats.clamp(across, insetX - 0.5f, width - 0.5f - insetX) : across;
                ys[i] = clamps ? Floats.clamp(down, insetY - 0.5f, height - 0.5f - insetY) : down;
            }
        }

        /** How far from the picture's edge to stay: half a pixel, or less where the element's pixels span less. */
        private static float inset(double perX, double perY) {
            return (float) Math.min(0.5, Math.abs(perX) + Math.abs(perY));
        }

        private void fetch(int level, int from, int to, Channels channels, float[][] rows) {
            if (level < 0) {
                return;
            }
            samplers.computeIfAbsent(level, this::sampler).read(xs, ys, to - from, read);
            Channels own = image.channels();
            for (int plane = 0; plane < channels.colors(); plane++) {
                System.arraycopy(read[own.isColor() ? plane : 0], 0, rows[plane], from, to - from);
            }
            if (own.hasAlpha()) {
                System.arraycopy(read[own.colors()], 0, rows[channels.colors()], from, to - from);
            } else if (channels.hasAlpha()) {
                Arrays.fill(rows[channels.colors()], from, to, 1);
            }
        }

        private Sampler sampler(int level) {
            Texels texels = Objects.requireNonNull(copies.get(level));
            return new Sampler(texels, Edges.WRAP, filter, context.workers(), xs.length);
        }

        private void turnNormals(int y, float[][] rows) {
            for (int start = 0; start < xs.length; start = runs.end) {
                boolean inside = runs.start(start, y);
                for (int x = start; inside && x < runs.end; x += NORMALS_RUN) {
                    int count = Math.min(NORMALS_RUN, runs.end - x);
                    Affine slopes = runs.slopesAt(x, y);
                    // An element of a pixel or so has no direction to turn to.
                    boolean known = slopes.ux() * slopes.vy() != slopes.uy() * slopes.vx();
                    for (int plane = 0; plane < 3; plane++) {
                        System.arraycopy(rows[plane], x, normals[plane], 0, count);
                    }
                    turn.apply(normals, count, known ? slopes : Affine.IDENTITY);
                    for (int plane = 0; plane < 3; plane++) {
                        System.arraycopy(normals[plane], 0, rows[plane], x, count);
                    }
                }
            }
        }

        /** Mixes in the background by what the elements leave uncovered, with colours weighted by their alpha. */
        private void layOver(Rgba background, int y, Channels channels, float[][] rows) {
            for (int x = 0; x < xs.length; x++) {
                float cover = runs.places.cover(y * xs.length + x);
                if (cover < 1) {
                    float own = cover > 0 && channels.hasAlpha() ? cover * rows[channels.colors()][x] : cover;
                    float alpha = own + (1 - cover) * background.alpha();
                    for (int plane = 0; plane < channels.colors(); plane++) {
                        float behind = background.in(channels, plane);
                        rows[plane][x] = own > 0 ? Floats.lerp(behind, rows[plane][x], own / alpha) : behind;
                    }
                    if (channels.hasAlpha()) {
                        rows[channels.colors()][x] = alpha;
                    }
                }
            }
        }
    }
}
