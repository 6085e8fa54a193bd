package patina.export.engine;

import java.util.List;
import patina.file.Resources;
import patina.json.Json;
import patina.json.JsonWriter;
import patina.node.Names;
import patina.nodes.graph.Role;

/**
 * A Python script that builds the material inside a program. Its code is fixed, and all that comes from the graph is
 * one dictionary in it, so no name can become code.
 */
public enum ImportScript {
    BLENDER,
    UNREAL;

    public EngineFile file(MaterialFiles files) {
        String script = Names.of(this) + ".py";
        return EngineFile.ofText(
                files.name() + "_" + script,
                () -> Resources.text(ImportScript.class, script)
                        .replace(
                                "${material}",
                                JsonWriter.document(material(files)).strip()));
    }

    /** JSON with no true, false or null is also Python. */
    private static Json material(MaterialFiles files) {
        List<Json.Obj> maps = files.all().stream()
                .map(map -> Json.object()
                        .with("file", map.name())
                        .with("role", Names.of(map.role()))
                        .with("encoding", map.srgb() ? "srgb" : "linear")
                        .with("slot", slot(map, files)))
                .toList();
        return Json.object()
                .with("name", files.name())
                .with("depth", Json.of(files.depth()))
                .with("transparency", Names.of(files.transparency()))
                .with("maps", Json.array(maps));
    }

    /** Empty for a file that has no place in the material. */
    private static String slot(MapFile map, MaterialFiles files) {
        if (!files.slots().containsValue(map)) {
            return "";
        }
        return map.role() == Role.OTHER ? "packed" : Names.of(map.role());
    }
}
