package patina.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.algorithm.surface.Heights;
import patina.eval.GraphOutputs;
import patina.export.engine.Transparency;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/**
 * Looks up a graph's rendered outputs by role, with a neutral map for each missing role. Exports and the lit preview
 * both use it, so they agree.
 */
public final class MaterialMaps {
    /** Enough to meet even thin cracks many times. */
    private static final int PROBES = 1 << 16;

    /** Lets slopes of up to 100 count in full, as a hard edge in a large map has them. */
    private static final float LEAST_NORMAL_Z = 0.01f;

    private final List<RenderedOutput> outputs;
    private final Map<Role, RenderedOutput> chosen;
    private final RenderContext context;

    /** All outputs must have the same size. {@link GraphOutputs} chooses among several with one role. */
    public MaterialMaps(List<RenderedOutput> outputs, Workers workers) {
        this.outputs = outputs;
        context = new RenderContext(
                outputs.isEmpty() ? Size.square(1) : outputs.get(0).texture().size(), workers);
        for (RenderedOutput output : outputs) {
            if (!output.texture().size().equals(context.size())) {
                throw new IllegalArgumentException(
                        "\"" + output.id() + "\" is not " + context.size() + " like the rest");
            }
        }
        chosen = GraphOutputs.choose(
                outputs.stream().filter(output -> !output.spare()).toList(), RenderedOutput::id, RenderedOutput::role);
    }

    public Size size() {
        return context.size();
    }

    public boolean has(Role role) {
        return chosen.containsKey(role);
    }

    /** The map as wired or, if there is none, a flat one that leaves the surface alone. */
    public Texture get(Role role) {
        RenderedOutput output = chosen.get(role);
        return output == null ? context.fill(neutral(role)) : output.texture();
    }

    /** How far the height's white stands above its black, in tile widths, if the height is a material wire's. */
    public Optional<Float> depth() {
        return Optional.ofNullable(chosen.get(Role.HEIGHT)).flatMap(RenderedOutput::depth);
    }

    /** How far black lies below white in the height map's red channel, in tile widths, as an engine is told. */
    float exportedDepth() {
        if (!has(Role.HEIGHT)) {
            return 0;
        }
        if (depth().isPresent()) {
            return depth().get();
        }
        if (!has(Role.NORMAL)) {
            // What the normal node assumes at a strength of 1.
            return Heights.RELIEF;
        }
        HeightSlopes slopes = new HeightSlopes(get(Role.HEIGHT), (float) size().width() / size().height());
        return slopes.depthImpliedBy(normal(NormalConvention.OPENGL), PROBES, LEAST_NORMAL_Z);
    }

    /** The map's luma. */
    public short[] grey(Role role) {
        return context.greyOf(get(role)).plane(0);
    }

    /** The colour, its own alpha multiplied by the opacity. */
    public Texture colorWithOpacity() {
        Texture color = get(Role.COLOR);
        if (!has(Role.OPACITY)) {
            return color;
        }
        short[] opacity = grey(Role.OPACITY);
        if (color.channels().hasAlpha()) {
            short[] alpha = color.alphaPlane();
            opacity = opacity.clone();
            for (int i = 0; i < opacity.length; i++) {
                opacity[i] = (short) Samples.toRange(opacity[i], alpha[i]);
            }
        }
        return color.withAlphaOf(Texture.of(size(), opacity, opacity));
    }

    Transparency transparency() {
        return has(Role.COLOR) || has(Role.OPACITY) ? Transparency.of(colorWithOpacity()) : Transparency.OPAQUE;
    }

    /** The normal map as RGB, with green flipped if the wanted convention differs. */
    public Texture normal(NormalConvention wanted) {
        RenderedOutput output = chosen.get(Role.NORMAL);
        return output == null ? get(Role.NORMAL) : NormalMaps.inConvention(output, wanted);
    }

    /** The outputs that have no place in the material: those of role other, and the second of any role. */
    List<RenderedOutput> spare() {
        return outputs.stream()
                .filter(output -> !output.equals(chosen.get(output.role())))
                .toList();
    }

    /** Engines multiply by the colour and sink what is below white, so there white changes nothing. */
    private static Rgba neutral(Role role) {
        return role == Role.COLOR || role == Role.HEIGHT ? Rgba.WHITE : role.neutral();
    }
}
