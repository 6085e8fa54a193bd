package patina.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;

/**
 * Writes a material as a Godot 4 text resource. Its paths are relative, so the exported files can be moved together.
 */
final class GodotMaterial {
    /** For a height map with no normal map: the depth that the normal node assumes at a strength of 1. */
    private static final float USUAL_HEIGHT_SCALE = 2;

    /** Enough to meet even thin cracks many times. */
    private static final int DEPTH_PROBES = 1 << 16;

    /** Lets slopes of up to 100 count in full, as a hard edge in a large map has them. */
    private static final float LEAST_NORMAL_Z = 0.01f;

    private final List<String> resources = new ArrayList<>();
    private final List<String> properties = new ArrayList<>();

    private GodotMaterial() {}

    static String text(MaterialFiles files) {
        GodotMaterial material = new GodotMaterial();
        material.properties.add("resource_name = " + quoted(files.name()));
        material.properties.addAll(transparency(files.maps().transparency()));
        files.of(Role.COLOR).ifPresent(file -> material.use("albedo", file));
        material.use("orm", files.orm());
        material.properties.add("ao_enabled = true");
        files.of(Role.NORMAL).ifPresent(file -> material.enable("normal", file));
        files.of(Role.EMISSION).ifPresent(file -> material.enable("emission", file));
        files.of(Role.HEIGHT).ifPresent(file -> {
            material.enable("heightmap", file);
            material.properties.add(String.format(Locale.ROOT, "heightmap_scale = %.3f", heightScale(files.maps())));
            material.properties.add("heightmap_deep_parallax = true");
        });
        return "[gd_resource type=\"ORMMaterial3D\" load_steps=" + (material.resources.size() + 1) + " format=3]\n\n"
                + String.join("\n", material.resources) + "\n\n[resource]\n"
                + String.join("\n", material.properties) + "\n";
    }

    /** Godot's mode 2 is alpha scissor, and 4 is alpha blending after a depth pre-pass. */
    private static List<String> transparency(Transparency transparency) {
        return switch (transparency) {
            case OPAQUE -> List.of();
            case CUT_OUT -> List.of("transparency = 2", "alpha_scissor_threshold = 0.5");
            case BLENDED -> List.of("transparency = 4");
        };
    }

    /** How far black lies below white in the height map's red channel, in hundredths of the tile. */
    private static float heightScale(MaterialMaps maps) {
        if (maps.depth().isPresent()) {
            return 100 * maps.depth().get();
        }
        if (!maps.has(Role.NORMAL)) {
            return USUAL_HEIGHT_SCALE;
        }
        HeightSlopes slopes = new HeightSlopes(
                maps.get(Role.HEIGHT), (float) maps.size().width() / maps.size().height());
        return 100 * slopes.depthImpliedBy(maps.normal(NormalConvention.OPENGL), DEPTH_PROBES, LEAST_NORMAL_Z);
    }

    private void enable(String feature, String file) {
        properties.add(feature + "_enabled = true");
        use(feature, file);
    }

    private void use(String slot, String file) {
        String id = quoted((resources.size() + 1) + "_" + slot);
        resources.add("[ext_resource type=\"Texture2D\" path=" + quoted(file) + " id=" + id + "]");
        properties.add(slot + "_texture = ExtResource(" + id + ")");
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
