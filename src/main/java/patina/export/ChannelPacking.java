package patina.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import patina.node.Names;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;
import patina.texture.Samples;
import patina.texture.Texture;

/** Decides which image files an export has for each engine, and which map goes into each of their channels. */
final class ChannelPacking {
    /**
     * One PNG file, whose pixels are put together only when it is written.
     *
     * @param origin what it comes from, in words for a message
     */
    record Picture(String suffix, Role role, String origin, Supplier<Texture> pixels) {}

    /** The suffix of the file with occlusion in red, roughness in green and metallic in blue. */
    static final String ORM = "orm";

    private ChannelPacking() {}

    static List<Picture> plain(List<RenderedOutput> outputs) {
        return outputs.stream().map(output -> ownFile(output, output::texture)).toList();
    }

    static List<Picture> forEngine(MaterialMaps maps, Target target) {
        NormalConvention convention = target == Target.UNREAL ? NormalConvention.DIRECTX : NormalConvention.OPENGL;
        List<Picture> pictures = new ArrayList<>();
        if (maps.has(Role.COLOR) || maps.has(Role.OPACITY)) {
            pictures.add(roleFile(Role.COLOR, maps::colorWithOpacity));
        }
        if (maps.has(Role.NORMAL)) {
            pictures.add(roleFile(Role.NORMAL, () -> maps.normal(convention)));
        }
        pictures.add(packed(maps, target));
        for (Role role : List.of(Role.OCCLUSION, Role.HEIGHT, Role.EMISSION)) {
            if (maps.has(role) && (role != Role.OCCLUSION || target == Target.UNITY)) {
                pictures.add(roleFile(role, () -> maps.get(role)));
            }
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

    private static Picture packed(MaterialMaps maps, Target target) {
        String origin = "the packed map";
        return switch (target) {
            case UNITY -> new Picture("metallic", Role.OTHER, origin, () -> metallicSmoothness(maps));
            case UNITY_HDRP -> new Picture("mask", Role.OTHER, origin, () -> mask(maps));
            default -> new Picture(ORM, Role.OTHER, origin, () -> orm(maps));
        };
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
        short[] roughness = maps.grey(Role.ROUGHNESS);
        short[] smoothness = new short[roughness.length];
        for (int i = 0; i < roughness.length; i++) {
            smoothness[i] = (short) (Samples.ONE - roughness[i]);
        }
        return smoothness;
    }

    private static Picture roleFile(Role role, Supplier<Texture> pixels) {
        return new Picture(Names.of(role), role, "the " + Names.of(role) + " map", pixels);
    }

    private static Picture ownFile(RenderedOutput output, Supplier<Texture> pixels) {
        return new Picture(output.id(), output.role(), "output \"" + output.id() + "\"", pixels);
    }
}
