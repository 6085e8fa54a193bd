package patina.export.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import patina.nodes.graph.Role;

/**
 * Writes a material as a Godot 4 text resource. Its paths are relative, so the exported files can be moved together.
 */
public final class GodotMaterial {
    private final List<String> resources = new ArrayList<>();
    private final List<String> properties = new ArrayList<>();

    private GodotMaterial() {}

    public static EngineFile file(MaterialFiles files) {
        return EngineFile.ofText(files.name() + ".tres", () -> text(files));
    }

    private static String text(MaterialFiles files) {
        GodotMaterial material = new GodotMaterial();
        material.properties.add("resource_name = " + quoted(files.name()));
        material.properties.addAll(transparency(files.transparency()));
        files.of(Role.COLOR).ifPresent(file -> material.use("albedo", file));
        material.use("orm", files.packed());
        material.properties.add("ao_enabled = true");
        files.of(Role.NORMAL).ifPresent(file -> material.enable("normal", file));
        files.of(Role.EMISSION).ifPresent(file -> material.enable("emission", file));
        files.of(Role.HEIGHT).ifPresent(file -> {
            material.enable("heightmap", file);
            // Godot counts in hundredths of the tile.
            material.properties.add(String.format(Locale.ROOT, "heightmap_scale = %.3f", 100 * files.depth()));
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

    private void enable(String feature, MapFile file) {
        properties.add(feature + "_enabled = true");
        use(feature, file);
    }

    private void use(String slot, MapFile file) {
        String id = quoted((resources.size() + 1) + "_" + slot);
        resources.add("[ext_resource type=\"Texture2D\" path=" + quoted(file.name()) + " id=" + id + "]");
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
