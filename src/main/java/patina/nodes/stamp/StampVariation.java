package patina.nodes.stamp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.algorithm.stamp.Stamp;
import patina.algorithm.stamp.StampPlace;
import patina.math.Floats;
import patina.math.Hash;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Input;
import patina.node.Param;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Texels;
import patina.texture.Texture;

/** The parameters and maps that make one stamp differ from the next. */
record StampVariation(
        Param<Float> density,
        Param<Float> size,
        Param<Float> stretch,
        Param<Float> rotation,
        Param<Float> spin,
        Param<Float> spinStep,
        Param<Boolean> mirror,
        Param<Float> brightness,
        Param<Float> lift,
        Maps maps) {
    /** Random values start here, so that no stamp is mistaken for the black between them. */
    private static final float DARKEST = 1 / 64f;

    /** Each is read at the centre of a stamp. */
    record Maps(Input density, Input size, Input rotation, Input brightness) {}

    /** Each choice has a random number of its own, so that changing one parameter leaves the others' effects alone. */
    private enum Draw {
        PRESENCE(1),
        SIZE(2),
        STRETCH(3),
        SPIN(4),
        MIRROR(5),
        BRIGHTNESS(6),
        LIFT(7),
        VALUE(8),
        STAMP(9);

        private final int stream;

        Draw(int stream) {
            this.stream = stream;
        }

        float at(StampPlace place) {
            return Hash.unit(Hash.of(place.key(), stream));
        }
    }

    List<Stamp> apply(List<StampPlace> places, Args args, RenderContext context) {
        float[] chances = read(maps.density(), 1, places, args, context);
        float[] sizes = read(maps.size(), 1, places, args, context);
        float[] turns = read(maps.rotation(), 0, places, args, context);
        float[] gains = read(maps.brightness(), 1, places, args, context);
        List<Stamp> stamps = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            context.workers().checkCancelled();
            StampPlace place = varied(places.get(i), sizes[i], turns[i], args);
            if (Draw.PRESENCE.at(place) < args.get(density) * chances[i] && place.width() * place.height() > 0) {
                boolean mirrored = args.get(mirror) && Draw.MIRROR.at(place) < 0.5f;
                stamps.add(Stamp.of(place, mirrored, tone(place, gains[i], args)));
            }
        }
        return stamps;
    }

    private StampPlace varied(StampPlace place, float mapSize, float mapTurns, Args args) {
        float scale = mapSize * (1 - args.get(size) * Draw.SIZE.at(place));
        float squash = args.get(stretch) * (2 * Draw.STRETCH.at(place) - 1);
        float turn = args.get(spin) * (2 * Draw.SPIN.at(place) - 1);
        float step = args.get(spinStep);
        return new StampPlace(
                place.x(),
                place.y(),
                place.width() * scale * (1 - Math.max(0, squash)),
                place.height() * scale * (1 + Math.min(0, squash)),
                place.degrees()
                        + args.get(rotation)
                        + 360 * mapTurns
                        + (step > 1e-3f ? Math.round(turn / step) * step : turn),
                place.key());
    }

    private Stamp.Tone tone(StampPlace place, float mapGain, Args args) {
        float gain = mapGain * (1 - args.get(brightness) * Draw.BRIGHTNESS.at(place));
        return new Stamp.Tone(
                gain * (1 - args.get(lift)),
                mapGain * args.get(lift) * Draw.LIFT.at(place),
                Floats.lerp(DARKEST, 1, Draw.VALUE.at(place)),
                Draw.STAMP.at(place));
    }

    /** A map's grey, laid over black, at each place. */
    private static float[] read(Input input, float unwired, List<StampPlace> places, Args args, RenderContext context) {
        int count = places.size();
        float[][] rows = new float[2][count];
        Arrays.fill(rows[0], unwired);
        Arrays.fill(rows[1], 1);
        args.find(input).ifPresent(map -> {
            float[] xs = new float[count];
            float[] ys = new float[count];
            for (int i = 0; i < count; i++) {
                xs[i] = places.get(i).x() - 0.5f;
                ys[i] = places.get(i).y() - 0.5f;
            }
            Texture grey = context.greyOf(map).withAlphaOf(map);
            new Sampler(Texels.sparse(grey), Edges.WRAP, Sampler.Filter.BILINEAR, context.workers(), count)
                    .read(xs, ys, count, rows);
        });
        RowMath.multiply(rows[0], rows[1]);
        return rows[0];
    }
}
