package patina.nodes.color;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import patina.algorithm.color.Planes;
import patina.algorithm.color.ToneTable;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** The channels that an adjustment changes. */
enum AffectedChannels {
    COLOR,
    RED,
    GREEN,
    BLUE,
    ALPHA,
    ALL;

    /** An image with the planes that this needs. */
    Texture prepare(Texture image, RenderContext context) {
        return Planes.widen(image, Channels.of(this == RED || this == GREEN || this == BLUE, this == ALPHA), context);
    }

    boolean includes(Channels channels, int plane) {
        return switch (this) {
            case COLOR -> plane < channels.colors();
            case RED -> plane == 0;
            case GREEN -> plane == 1;
            case BLUE -> plane == 2;
            case ALPHA -> plane == channels.colors();
            case ALL -> true;
        };
    }

    /** Takes each affected plane of a prepared image through the table given for its index. */
    Texture adjust(Texture prepared, IntFunction<ToneTable> tables, RenderContext context) {
        List<Integer> chosen = IntStream.range(0, prepared.channels().count())
                .filter(plane -> includes(prepared.channels(), plane))
                .boxed()
                .toList();
        Texture changed = ToneTable.apply(
                chosen.stream().map(tables::apply).toList(),
                chosen.stream().map(prepared::plane).toList(),
                context);
        short[][] planes = prepared.planes().toArray(short[][]::new);
        for (int i = 0; i < chosen.size(); i++) {
            planes[chosen.get(i)] = changed.plane(i);
        }
        return Texture.of(prepared.size(), planes);
    }
}
