package patina.nodes.material;

import patina.algorithm.color.Compositor;
import patina.algorithm.surface.Normals;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.NormalConvention;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Mixes the same map of two materials. */
public final class MapMixStep extends WholeImageNode {
    public static final MapMixStep TYPE = new MapMixStep();

    public final Input base = input("base", "The map where the share is black.");
    public final Input layer = input("layer", "The map where the share is white.");
    public final Input share = input("share", "How much of the layer shows.");
    public final Param<Boolean> normals = toggle("normals", false, "Mixes OpenGL normals, to unit length.");

    private MapMixStep() {
        super("material-blend:map", Category.SURFACE, "Mixes two maps.");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        boolean vectors = args.get(normals);
        Channels channels = vectors
                ? Channels.RGB
                : args.get(base).channels().union(args.get(layer).channels());
        return context.paint(channels, () -> {
            RenderContext.Painter below = reader(args.get(base), vectors, channels, context);
            RenderContext.Painter above = reader(args.get(layer), vectors, channels, context);
            float[][] other = new float[channels.count()][context.width()];
            float[] shares = new float[context.width()];
            return (y, rows) -> {
                below.paint(y, rows);
                above.paint(y, other);
                context.readGrey(args.get(share), y, shares);
                Compositor.crossfade(rows, other, shares, channels);
                if (vectors) {
                    Normals.encode(rows, NormalConvention.OPENGL);
                }
            };
        });
    }

    private static RenderContext.Painter reader(
            Texture map, boolean vectors, Channels channels, RenderContext context) {
        return vectors
                ? Normals.reader(map, NormalConvention.OPENGL, context)
                : (y, rows) -> context.read(map, y, channels, rows);
    }
}
