package patina.nodes.surface;

import patina.algorithm.distance.Dilation;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.Version;
import patina.node.form.WholeImageNode;
import patina.simd.Mixes;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/** Grows and shrinks what is bright. */
final class MorphologyNode extends WholeImageNode {
    enum Mode {
        DILATE,
        ERODE,
        OPEN,
        CLOSE
    }

    private final Input image = input("image", "A mask, a height map or any other picture.");
    private final Param<Mode> mode = choice(
            "mode",
            Mode.DILATE,
            "Dilate grows what is bright and erode shrinks it. Open removes specks, and close fills gaps.");
    private final Param<Float> radius = real("radius", 0.005f, length(0, 0.5f).slider(0, 0.05f), "How far edges move.");
    private final Param<Dilation.Shape> shape = choice("shape", Dilation.Shape.DISC, "What a single dot grows into.");
    private final Version trueDisc = version(2, "The disc is round at any radius, in place of a polygon.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    MorphologyNode() {
        super("morphology", Category.SURFACE, "Grows or shrinks the bright parts of a picture.");
        alsoCalled("Dilate", "Erode", "Grow", "Shrink", "Maximum", "Minimum");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return edge.render(args, 2 * args.get(radius), context, this::renderTile);
    }

    private Texture renderTile(Args args, RenderContext context) {
        Mode how = args.get(mode);
        float outwards = context.pixels(args.get(radius)) * (how == Mode.DILATE || how == Mode.CLOSE ? 1 : -1);
        Texture source = args.get(image);
        Texture result = dilate(context.overBlack(source), outwards, args, context);
        if (how == Mode.OPEN || how == Mode.CLOSE) {
            result = dilate(result, -outwards, args, context);
        }
        return source.channels().hasAlpha() ? straightened(result, source, context) : result;
    }

    private Texture dilate(Texture source, float pixels, Args args, RenderContext context) {
        return Dilation.apply(source, args.get(shape), !args.has(trueDisc), pixels, context);
    }

    /** Divides by alpha again. Where nothing is left of it, the source's colour stays. */
    private static Texture straightened(Texture weighted, Texture source, RenderContext context) {
        int colors = source.channels().colors();
        Texture result = context.paint(source.withoutAlpha().channels(), () -> {
            float[] alpha = new float[context.width()];
            float[] fallback = new float[context.width()];
            return (y, rows) -> {
                WrappedRows.read(context, weighted.alphaPlane(), 0, y, alpha);
                for (int plane = 0; plane < colors; plane++) {
                    float[] row = rows[plane];
                    WrappedRows.read(context, weighted.plane(plane), 0, y, row);
                    WrappedRows.read(context, source.plane(plane), 0, y, fallback);
                    for (int x = 0; x < row.length; x++) {
                        row[x] = (row[x] + fallback[x] * Mixes.FAINTEST) / (alpha[x] + Mixes.FAINTEST);
                    }
                }
            };
        });
        return result.withAlphaOf(weighted);
    }
}
