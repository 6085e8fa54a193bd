package patina.export.engine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import patina.node.Names;
import patina.nodes.graph.Role;
import patina.texture.Size;

/** Materials to describe. A map's file is called {@code <role> of <name>.img}, and holds the name of its role. */
final class SampleMaterials {
    static final String HOSTILE = "a\"\"\"' \\n\\\n\r\t#: <&> ${material} %s é\u0085\u2028😀";
    static final float DEPTH = 0.0625f;

    private SampleMaterials() {}

    static MaterialFiles of(Path folder, String name, Transparency transparency, Role... roles) {
        Map<Role, MapFile> slots = new EnumMap<>(Role.class);
        for (Role role : roles) {
            byte[] content = Names.of(role).getBytes(StandardCharsets.UTF_8);
            boolean srgb = role == Role.COLOR || role == Role.EMISSION;
            slots.put(role, new MapFile(fileName(role, name), role, srgb, out -> out.write(content)));
        }
        return new MaterialFiles(
                folder, name, List.copyOf(slots.values()), slots, new Size(3000, 8), transparency, DEPTH);
    }

    static String fileName(Role role, String name) {
        return Names.of(role) + " of " + name + ".img";
    }

    static byte[] bytes(EngineFile file) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            file.content().writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static String text(EngineFile file) {
        return new String(bytes(file), StandardCharsets.UTF_8);
    }
}
