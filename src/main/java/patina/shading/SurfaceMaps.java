package patina.shading;

import java.util.List;
import patina.algorithm.resample.Rescale;
import patina.algorithm.resample.Rescale.Span;
import patina.export.MaterialMaps;
import patina.export.RenderedOutput;
import patina.nodes.graph.Role;
import patina.texture.Edge;
import patina.texture.NormalConvention;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/**
 * A graph's maps, resized, mipmapped and in linear light for {@link LitRenderer}. It is immutable, so threads can share
 * it.
 */
public final class SurfaceMaps {
    /** Where each map starts in a texel. Colour and emission are linear; the normal's parts are 0..1 for -1..1. */
    static final int COLOR = 0;

    static final int NORMAL = 3;
    static final int EMISSION = 6;
    static final int ROUGHNESS = 9;
    static final int METALLIC = 10;
    static final int OCCLUSION = 11;
    static final int OPACITY = 12;
    static final int CHANNELS = 13;

    /** Larger maps are reduced to this side. It is finer than any preview shows, and already takes 150 MB. */
    public static final int LARGEST_SIDE = 2048;

    /** Shown where no colour is wired: white would hide the shading. */
    private static final Rgba DEFAULT_COLOR = Rgba.grey(0.7f);

    private final MipChain texels;
    private final Relief relief;
    private final float aspect;

    private SurfaceMaps(MipChain texels, Relief relief, float aspect) {
        this.texels = texels;
        this.relief = relief;
        this.aspect = aspect;
    }

    /** The outputs have one size. Missing maps are neutral, but a missing normal map is derived from the height. */
    public static SurfaceMaps of(List<RenderedOutput> outputs, Workers workers) {
        List<RenderedOutput> shown = outputs.stream()
                .filter(output -> output.role() != Role.OTHER && !output.spare())
                .toList();
        Size given = shown.isEmpty() ? Size.square(1) : shown.get(0).texture().size();
        RenderContext context =
                new RenderContext(new Size(powerOfTwo(given.width()), powerOfTwo(given.height())), workers);
        MaterialMaps maps = new MaterialMaps(
                shown.stream().map(output -> resized(output, context)).toList(), workers);

        float aspect = (float) given.width() / given.height();
        Texture height = context.greyOf(maps.get(Role.HEIGHT));
        Texture normal = maps.has(Role.NORMAL) || !maps.has(Role.HEIGHT)
                ? maps.normal(NormalConvention.OPENGL)
                : Relief.normals(height, aspect, context);
        float depth = maps.depth().orElseGet(() -> Relief.depthImpliedBy(normal, height, aspect));
        return new SurfaceMaps(interleave(maps, normal, context), new Relief(height, depth, context), aspect);
    }

    /** The memory that it takes: the channels and the height, and a third more for their smaller copies. */
    public long bytes() {
        return (long) Short.BYTES * (CHANNELS + 1) * texels.width(0) * texels.height(0) * 4 / 3;
    }

    MipChain texels() {
        return texels;
    }

    Relief relief() {
        return relief;
    }

    /** The tile's width over its height. */
    float aspect() {
        return aspect;
    }

    private static MipChain interleave(MaterialMaps maps, Texture normal, RenderContext context) {
        Texture colorWithOpacity = maps.colorWithOpacity();
        Texture color = maps.has(Role.COLOR) ? colorWithOpacity : context.fill(DEFAULT_COLOR);
        Texture emission = maps.get(Role.EMISSION);
        short[][] planes = new short[CHANNELS][];
        for (int i = 0; i < 3; i++) {
            planes[COLOR + i] = color.colorPlane(i);
            planes[NORMAL + i] = normal.colorPlane(i);
            planes[EMISSION + i] = emission.colorPlane(i);
        }
        planes[ROUGHNESS] = maps.grey(Role.ROUGHNESS);
        planes[METALLIC] = maps.grey(Role.METALLIC);
        planes[OCCLUSION] = maps.grey(Role.OCCLUSION);
        planes[OPACITY] =
                colorWithOpacity.channels().hasAlpha() ? colorWithOpacity.alphaPlane() : maps.grey(Role.OPACITY);
        short[] texels = new short[context.size().pixels() * CHANNELS];
        context.forEachRow(() -> y -> interleaveRow(planes, y * context.width(), context.width(), texels));
        return new MipChain(texels, CHANNELS, context);
    }

    private static void interleaveRow(short[][] planes, int start, int width, short[] texels) {
        for (int channel = 0; channel < CHANNELS; channel++) {
            short[] plane = planes[channel];
            boolean encoded = channel < NORMAL || (channel >= EMISSION && channel < ROUGHNESS);
            for (int at = start; at < start + width; at++) {
                texels[at * CHANNELS + channel] = encoded ? ToneMapping.linear(plane[at]) : plane[at];
            }
        }
    }

    private static RenderedOutput resized(RenderedOutput output, RenderContext context) {
        Span across = new Span(0, context.width(), Edge.WRAP);
        Span down = new Span(0, context.height(), Edge.WRAP);
        return output.withTexture(Rescale.draw(output.texture(), across, down, context));
    }

    private static int powerOfTwo(int side) {
        return Math.min(LARGEST_SIDE, Integer.highestOneBit(side + side / 2));
    }
}
