package patina.nodes.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import patina.node.Args;
import patina.node.Input;
import patina.node.Param;
import patina.node.ParamKind;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;

/**
 * The parameter {@code edge} of the surface nodes, whose algorithms all wrap. For any other edge, the inputs get a
 * margin that is as wide as the node looks, and the margin is cut off the results.
 */
final class SurfaceEdge {
    /** Pixels that slopes and the rounding of radii add to a node's reach. */
    private static final int SLACK = 4;

    /** Leaves room between the margins in the largest texture. */
    private static final int WIDEST_MARGIN = Size.MAX_SIDE * 3 / 8;

    /** A stretch of one axis that is rendered in one go. All are in pixels. */
    private record Span(int start, int length, int margin, Edge edge) {
        int padded() {
            return length + 2 * margin;
        }
    }

    private final Param<Axes<Edge>> edge = new Param<>(
            "edge",
            new ParamKind.PerAxis<>(ParamKind.Choice.of(Edge.class)),
            Axes.both(Edge.WRAP),
            "What lies beyond the picture's edges. Clamp suits a picture that does not tile, and border is black.");

    /** Hands the parameter to the node type that declares it. */
    SurfaceEdge(Consumer<Param<?>> declare) {
        declare.accept(edge);
    }

    boolean wraps(Args args) {
        return args.get(edge).equals(Axes.both(Edge.WRAP));
    }

    /** As {@link #renderAll}, for one output. */
    Texture render(Args args, float reach, RenderContext context, BiFunction<Args, RenderContext, Texture> tile) {
        return renderAll(args, reach, context, (padded, larger) -> List.of(tile.apply(padded, larger)))
                .get(0);
    }

    /**
     * @param reach how far from a pixel the node looks, as a length
     * @param tile renders the node with edges that wrap
     */
    List<Texture> renderAll(
            Args args, float reach, RenderContext context, BiFunction<Args, RenderContext, List<Texture>> tile) {
        if (wraps(args)) {
            return tile.apply(args, context);
        }
        int widest = Math.min(WIDEST_MARGIN, Math.max(context.width(), context.height()));
        int margin = Math.min(widest, (int) Math.ceil(context.pixels(reach))) + SLACK;
        List<Texture> results = new ArrayList<>();
        for (Span down : spans(context.height(), margin, args.get(edge).y())) {
            for (Span across : spans(context.width(), margin, args.get(edge).x())) {
                RenderContext larger = context.cropped(new Size(across.padded(), down.padded()));
                Map<Input, Texture> inputs = new HashMap<>(args.inputs());
                inputs.replaceAll((input, picture) -> padded(picture, across, down, larger));
                List<Texture> parts = tile.apply(new Args(args.values(), inputs, args.environment()), larger);
                if (results.isEmpty()) {
                    parts.forEach(part -> results.add(context.allocate(part.channels())));
                }
                for (int output = 0; output < parts.size(); output++) {
                    copyBack(parts.get(output), across, down, results.get(output));
                }
            }
        }
        return results;
    }

    /** One span, unless the margins would make it longer than a texture can be. */
    private static List<Span> spans(int length, int margin, Edge edge) {
        if (edge == Edge.WRAP) {
            return List.of(new Span(0, length, 0, edge));
        }
        int longest = Size.MAX_SIDE - 2 * margin;
        return IntStream.iterate(0, start -> start < length, start -> start + longest)
                .mapToObj(start -> new Span(start, Math.min(longest, length - start), margin, edge))
                .toList();
    }

    private static Texture padded(Texture picture, Span across, Span down, RenderContext larger) {
        int[] columns = new int[across.padded()];
        Arrays.setAll(columns, x -> across.edge.resolve(across.start - across.margin + x, picture.width()));
        Texture result = larger.allocate(picture.channels());
        larger.forEachRow(() -> y -> {
            int row = down.edge.resolve(down.start - down.margin + y, picture.height());
            for (int plane = 0; plane < picture.channels().count(); plane++) {
                short[] from = picture.plane(plane);
                short[] to = result.plane(plane);
                for (int x = 0; x < columns.length; x++) {
                    boolean outside = row == Edge.OUTSIDE || columns[x] == Edge.OUTSIDE;
                    to[y * columns.length + x] = outside ? 0 : from[row * picture.width() + columns[x]];
                }
            }
        });
        return result;
    }

    private static void copyBack(Texture part, Span across, Span down, Texture whole) {
        for (int plane = 0; plane < part.channels().count(); plane++) {
            for (int y = 0; y < down.length; y++) {
                int from = (down.margin + y) * part.width() + across.margin;
                int to = (down.start + y) * whole.width() + across.start;
                System.arraycopy(part.plane(plane), from, whole.plane(plane), to, across.length);
            }
        }
    }
}
