package patina.nodes.color;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patina.algorithm.color.ToneTable;
import patina.node.Input;
import patina.node.form.ToneOperation;
import patina.texture.Channels;

/** The channels that an adjustment changes. */
enum AffectedChannels {
    COLOR,
    RED,
    GREEN,
    BLUE,
    ALPHA,
    ALL;

    /** The channels of an image once it has the planes that this changes. */
    Channels widen(Channels image) {
        return image.union(Channels.of(this == RED || this == GREEN || this == BLUE, this == ALPHA));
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

    /** Looks each affected plane up in the table given for its index. The result has the given channels. */
    ToneOperation adjust(Input input, Channels channels, IntFunction<ToneTable> tables) {
        Map<Integer, ToneTable> chosen = IntStream.range(0, channels.count())
                .filter(plane -> includes(channels, plane))
                .boxed()
                .collect(Collectors.toMap(plane -> plane, tables::apply));
        return new ToneOperation(input, channels, chosen);
    }
}
