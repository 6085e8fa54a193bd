package patina.export;

import java.util.ArrayList;
import java.util.List;
import patina.ops.graph.Role;

/** A Godot 4 text resource. Its paths are relative, so the files can go anywhere in a project together. */
final class GodotMaterial {
    private final List<String> resources = new ArrayList<>();
    private final List<String> properties = new ArrayList<>();

    private GodotMaterial() {}

    static String text(MaterialFiles files) {
        GodotMaterial material = new GodotMaterial();
        material.properties.add("resource_name = " + quoted(files.name()));
        if (files.maps().isTranslucent()) {
            // Alpha blending with a depth pre-pass, which suits cut-outs as well as glass.
            material.properties.add("transparency = 4");
        }
        files.of(Role.COLOR).ifPresent(file -> material.use("albedo", file));
        material.use("orm", files.orm());
        material.properties.add("ao_enabled = true");
        files.of(Role.NORMAL).ifPresent(file -> material.enable("normal", file));
        files.of(Role.EMISSION).ifPresent(file -> material.enable("emission", file));
        files.of(Role.HEIGHT).ifPresent(file -> {
            material.enable("heightmap", file);
            material.properties.add("heightmap_scale = 2.0");
            material.properties.add("heightmap_deep_parallax = true");
        });
        return "[gd_resource type=\"ORMMaterial3D\" load_steps=" + (material.resources.size() + 1) + " format=3]\n\n"
                + String.join("\n", material.resources) + "\n\n[resource]\n"
                + String.join("\n", material.properties) + "\n";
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
