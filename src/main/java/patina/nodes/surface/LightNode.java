package patina.nodes.surface;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import patina.algorithm.surface.LightSource;
import patina.algorithm.surface.Normals;
import patina.algorithm.surface.Shading;
import patina.math.Approx;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Handles;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.NormalConvention;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;

/** Diffuse and Blinn-Phong light, baked into a picture. */
public final class LightNode extends WholeImageNode implements ShowsHandles {
    enum Mode {
        DIRECTIONAL,
        POINT,
        SPOT
    }

    private static final Set<Mode> NEAR = Set.of(Mode.POINT, Mode.SPOT);
    private static final Point CENTRE = new Point(0.5f, 0.5f);

    /** How far from the centre the sun's handle lies at the horizon, as a share of the shorter side. */
    private static final float SKY = 0.45f;

    private final Input image = input("image", "The colour of the surface.");
    private final Input normal =
            optionalInput("normal", "A normal map, or a height map if it is grey. Without it, the surface is flat.");
    private final Param<Mode> mode =
            choice("mode", Mode.DIRECTIONAL, "The kind of lamp. Only a directional one keeps a tile seamless.");
    private final Param<Float> angle = real("angle", -135, degrees(), "Where the light comes from; 0 is the right.")
            .when(mode, Mode.DIRECTIONAL);
    private final Param<Float> elevation = real(
                    "elevation", 45, degrees(0, 90), "How high the light stands above the horizon.")
            .when(mode, Mode.DIRECTIONAL);
    private final Param<Axes<Float>> place = realPerAxis(
                    "position", Axes.both(0.3f), position(), "The point below the lamp.")
            .when(mode, NEAR);
    private final Param<Float> height = real(
                    "height", 0.4f, length(0.001f, 16).slider(0.01f, 2), "How high the lamp hangs.")
            .when(mode, NEAR);
    private final Param<Float> falloff = real("falloff", 0.5f, range(0, 1), "How much the light fades with distance.")
            .when(mode, NEAR);
    private final Param<Axes<Float>> target = realPerAxis(
                    "target", Axes.both(0.5f), position(), "The point that the spot aims at.")
            .when(mode, Mode.SPOT);
    private final Param<Float> cone =
            real("cone", 70, degrees(1, 180), "How wide the beam opens.").when(mode, Mode.SPOT);
    private final Param<Float> softness = real("softness", 0.5f, range(0, 1), "The share of the beam that fades out.")
            .when(mode, Mode.SPOT);
    private final Param<Rgba> color = color("color", Rgba.WHITE, "The colour of the lamp.");
    private final Param<Float> intensity =
            real("intensity", 1, range(0, 16).slider(0, 4), "The brightness of the lamp.");
    private final Param<Rgba> ambient = color("ambient", Rgba.grey(0.2f), "The light that reaches every place.");
    private final Param<Float> specular =
            real("specular", 0.2f, range(0, 16).slider(0, 2), "The brightness of highlights.");
    private final Param<Rgba> specularColor = color("specular-color", Rgba.WHITE, "The tint of highlights.");
    private final Param<Float> shininess =
            real("shininess", 32, range(1, 1024).slider(1, 256), "Higher values make highlights smaller.");
    private final Param<NormalConvention> convention =
            choice("convention", NormalConvention.OPENGL, "Which way the normal map's green points.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    public LightNode() {
        super("light", Category.SURFACE, "Bakes the light of a lamp into a picture.");
        alsoCalled("Bump", "Shade", "Emboss", "Relight");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture source = args.get(image);
        Channels channels = Channels.of(
                source.channels().isColor()
                        || Stream.of(color, ambient, specularColor)
                                .anyMatch(tint -> args.get(tint).channels().isColor()),
                false);
        LightSource lamp = lamp(args, (float) context.height() / context.width());
        float[] highlights = Shading.highlights(args.get(shininess));
        Optional<Texture> surface = args.find(normal)
                .map(map -> map.channels().isColor() || edge.wraps(args)
                        ? map
                        : edge.render(args, 0, context, this::normalMap));
        Texture lit = context.paint(channels, () -> {
            RenderContext.Painter normals = surface.map(map -> Normals.reader(map, args.get(convention), context))
                    .orElse(Shading::flat);
            Shading shading = new Shading(lamp, normals, highlights, context.width());
            return (y, rows) -> {
                context.read(source, y, channels, rows);
                shading.prepare(y);
                for (int plane = 0; plane < rows.length; plane++) {
                    float direct = args.get(color).in(channels, plane) * args.get(intensity);
                    float gloss = direct * args.get(specularColor).in(channels, plane) * args.get(specular);
                    shading.light(rows[plane], args.get(ambient).in(channels, plane), direct, gloss);
                }
            };
        });
        return lit.withAlphaOf(source);
    }

    /** The normals of a height map, which are all that depends on the edges. */
    private Texture normalMap(Args args, RenderContext context) {
        return context.paint(Channels.RGB, () -> {
            RenderContext.Painter normals = Normals.reader(args.get(normal), args.get(convention), context);
            return (y, rows) -> {
                normals.paint(y, rows);
                Normals.encode(rows, args.get(convention));
            };
        });
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        Point aim = Handles.point(values.get(target));
        Handle lamp = Handles.place("Lamp", place, values);
        return switch (values.get(mode)) {
            case DIRECTIONAL -> List.of(sunHandle(values, size));
            case POINT -> List.of(lamp);
            case SPOT ->
                List.of(
                        lamp,
                        new Handle("Target", aim, lamp.at(), to -> values.with(target, new Axes<>(to.x(), to.y()))));
        };
    }

    /** The sky as a disc, with the zenith at its centre. */
    private Handle sunHandle(Values values, Size size) {
        float radius = SKY * Math.min(size.width(), size.height());
        float across = radius / size.width();
        float down = radius / size.height();
        float out = 1 - values.get(elevation) / 90;
        float turns = values.get(angle) / 360;
        return new Handle(
                "Sun", CENTRE.plus(Approx.cos(turns) * out * across, Approx.sin(turns) * out * down), CENTRE, to -> {
                    float x = (to.x() - CENTRE.x()) / across;
                    float y = (to.y() - CENTRE.y()) / down;
                    return values.with(angle, 360 * Approx.atan2(y, x))
                            .with(elevation, 90 * Floats.saturate(1 - Floats.length(x, y)));
                });
    }

    private LightSource lamp(Args args, float aspect) {
        var bulb = new LightSource.Bulb(
                new Point(args.get(place).x(), args.get(place).y() * aspect), args.get(height), args.get(falloff));
        Point aim = new Point(args.get(target).x(), args.get(target).y() * aspect);
        return switch (args.get(mode)) {
            case DIRECTIONAL -> new LightSource.Sun(args.get(angle) / 360, args.get(elevation) / 360);
            case POINT -> bulb;
            case SPOT -> new LightSource.Spot(bulb, aim, args.get(cone) / 360, args.get(softness));
        };
    }
}
