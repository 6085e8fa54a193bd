package patina.nodes.surface;

import java.util.Arrays;
import patina.algorithm.surface.Heights;
import patina.algorithm.surface.Normals;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.NormalConvention;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/** Lays the detail of one normal map over another. */
final class NormalBlendNode extends WholeImageNode {
    enum Mode {
        REORIENT,
        ADD,
        REPLACE
    }

    private final Input base = input("base", "The normal map of the large shapes. Grey is taken as a height map.");
    private final Input layer = input("layer", "The normal map of the detail. Grey is taken as a height map.");
    private final Input mask = optionalInput("mask", "The layer shows where this is white.");
    private final Param<Mode> mode = choice(
            "mode",
            Mode.REORIENT,
            "Reorient bends the detail round the base, add sums their slopes, and replace covers the base.");
    private final Param<Float> opacity = real("opacity", 1, range(0, 1), "How much of the layer shows.");
    private final Param<NormalConvention> convention =
            choice("convention", NormalConvention.OPENGL, "Which way green points, in the inputs and in the result.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    NormalBlendNode() {
        super("normal-blend", Category.SURFACE, "Combines two normal maps.");
        alsoCalled("Normal Combine", "Reoriented Normal Mapping", "Detail Normal");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return edge.render(args, 0, context, this::renderTile);
    }

    private Texture renderTile(Args args, RenderContext context) {
        NormalConvention green = args.get(convention);
        Mode how = args.get(mode);
        float share = args.get(opacity);
        Texture cover =
                args.find(mask).map(texture -> Heights.of(texture, context)).orElse(null);
        Texture top = args.get(layer);
        return context.paint(Channels.RGB, () -> {
            RenderContext.Painter under = Normals.reader(args.get(base), green, context);
            RenderContext.Painter over = Normals.reader(top.withoutAlpha(), green, context);
            float[][] detail = new float[3][context.width()];
            float[] shares = new float[context.width()];
            float[] factors = new float[context.width()];
            return (y, rows) -> {
                under.paint(y, rows);
                over.paint(y, detail);
                Arrays.fill(shares, share);
                if (cover != null) {
                    context.readGrey(cover, y, factors);
                    RowMath.multiply(shares, factors);
                }
                if (top.channels().hasAlpha()) {
                    WrappedRows.read(context, top.alphaPlane(), 0, y, factors);
                    RowMath.multiply(shares, factors);
                }
                switch (how) {
                    case REORIENT -> reorient(rows, detail, shares, factors);
                    case ADD -> add(rows, detail, shares);
                    case REPLACE -> {
                        for (int axis = 0; axis < 3; axis++) {
                            RowMath.lerp(rows[axis], detail[axis], shares);
                        }
                    }
                }
                Normals.encode(rows, green);
            };
        });
    }

    /** Turns the detail by the shortest rotation that takes a flat normal to the base's (Barré-Brisebois and Hill). */
    private static void reorient(float[][] base, float[][] detail, float[] shares, float[] along) {
        Normals.steepen(detail, shares);
        float[] bx = base[0];
        float[] by = base[1];
        float[] bz = base[2];
        float[] dx = detail[0];
        float[] dy = detail[1];
        float[] dz = detail[2];
        for (int i = 0; i < along.length; i++) {
            along[i] = dz[i] - (bx[i] * dx[i] + by[i] * dy[i]) / (bz[i] + 1);
        }
        for (int i = 0; i < along.length; i++) {
            bx[i] = bx[i] * along[i] + dx[i];
            by[i] = by[i] * along[i] + dy[i];
        }
        for (int i = 0; i < along.length; i++) {
            bz[i] = (bz[i] + 1) * along[i] - dz[i];
        }
    }

    private static void add(float[][] base, float[][] detail, float[] shares) {
        RowMath.multiply(shares, base[2]);
        for (int axis = 0; axis < 2; axis++) {
            RowMath.multiply(base[axis], detail[2]);
            RowMath.addProduct(base[axis], detail[axis], shares);
        }
        RowMath.multiply(base[2], detail[2]);
    }
}
