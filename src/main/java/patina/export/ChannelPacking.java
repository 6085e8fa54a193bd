package patina.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import patina.node.Names;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;
import patina.texture.Samples;
import patina.texture.Texture;

/** Decides which image files an export has for each engine, and which map goes into each of their channels. */
final class ChannelPacking {
    /**
     * One image file, whose pixels are put together only when it is written.
     *
     * @param inMaterial false for an output that is only written beside the material
     * @param origin what it comes from, in words for a message
     */
    record Picture(String suffix, Role role, boolean inMaterial, String origin, Supplier<Texture> pixels) {}

    private ChannelPacking() {}

    static List<Picture> plain(List<RenderedOutput> outputs) {
        return outputs.stream().map(output -> ownFile(output, output::texture)).toList();
    }

    static List<Picture> forEngine(MaterialMaps maps, Target target) {
        NormalConvention convention = target == Target.UNREAL ? NormalConvention.DIRECTX : NormalConvention.OPENGL;
        List<Picture> pictures = new ArrayList<>();
        if (maps.has(Role.COLOR) || maps.has(Role.OPACITY)) {
            pictures.add(roleFile(Role.COLOR, () -> readable(maps.colorWithOpacity(), target)));
        }
        if (maps.has(Role.NORMAL)) {
            pictures.add(roleFile(Role.NORMAL, () -> maps.normal(convention)));
        }
        pictures.addAll(surface(maps, target.packing()));
        if (maps.has(Role.HEIGHT)) {
            pictures.add(roleFile(Role.HEIGHT, () -> maps.get(Role.HEIGHT)));
        }
        if (maps.has(Role.EMISSION)) {
            pictures.add(roleFile(Role.EMISSION, () -> readable(maps.get(Role.EMISSION), target)));
        }
        for (RenderedOutput output : maps.spare()) {
            pictures.add(ownFile(
                    output,
                    output.role() == Role.NORMAL
                            ? () -> NormalMaps.inConvention(output, convention)
                            : output::texture));
        }
        return pictures;
    }

    /** The files for roughness, metallic and occlusion. */
    private static List<Picture> surface(MaterialMaps maps, Target.Packing packing) {
        return switch (packing) {
            case SEPARATE ->
                Stream.of(Role.ROUGHNESS, Role.METALLIC, Role.OCCLUSION)
                        .filter(maps::has)
                        .map(role -> roleFile(role, () -> Texture.of(maps.size(), maps.grey(role))))
                        .toList();
            case ORM -> List.of(packed("orm", () -> orm(maps)));
            case MASK -> List.of(packed("mask", () -> mask(maps)));
            case METALLIC_SMOOTHNESS -> {
                Picture packed = packed("metallic", () -> metallicSmoothness(maps));
                yield maps.has(Role.OCCLUSION)
                        ? List.of(packed, roleFile(Role.OCCLUSION, () -> maps.get(Role.OCCLUSION)))
                        : List.of(packed);
            }
        };
    }

    /** MaterialX reads a grey file as red, and its alpha as green, so targets with separate maps get RGB. */
    private static Texture readable(Texture color, Target target) {
        return target.packing() == Target.Packing.SEPARATE
                ? Texture.of(color.size(), color.colorPlane(0), color.colorPlane(1), color.colorPlane(2))
                        .withAlphaOf(color)
                : color;
    }

    private static Picture packed(String suffix, Supplier<Texture> pixels) {
        return new Picture(suffix, Role.OTHER, true, "the packed map", pixels);
    }

    private static Texture orm(MaterialMaps maps) {
        return Texture.of(maps.size(), maps.grey(Role.OCCLUSION), maps.grey(Role.ROUGHNESS), maps.grey(Role.METALLIC));
    }

    private static Texture metallicSmoothness(MaterialMaps maps) {
        short[] metallic = maps.grey(Role.METALLIC);
        return Texture.of(maps.size(), metallic, metallic, metallic, smoothness(maps));
    }

    /** Blue says where a detail map shows; black is nowhere. */
    private static Texture mask(MaterialMaps maps) {
        short[] detail = new short[maps.size().pixels()];
        return Texture.of(maps.size(), maps.grey(Role.METALLIC), maps.grey(Role.OCCLUSION), detail, smoothness(maps));
    }

    private static short[] smoothness(MaterialMaps maps) {
        return inverted(maps.grey(Role.ROUGHNESS));
    }

    static short[] inverted(short[] plane) {
        short[] inverted = new short[plane.length];
        for (int i = 0; i < plane.length; i++) {
            inverted[i] = (short) (Samples.ONE - plane[i]);
        }
        return inverted;
    }

    private static Picture roleFile(Role role, Supplier<Texture> pixels) {
        return new Picture(Names.of(role), role, true, "the " + Names.of(role) + " map", pixels);
    }

    private static Picture ownFile(RenderedOutput output, Supplier<Texture> pixels) {
        return new Picture(output.id(), output.role(), false, "output \"" + output.id() + "\"", pixels);
    }
}
