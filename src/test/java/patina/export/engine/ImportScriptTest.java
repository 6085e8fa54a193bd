package patina.export.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patina.json.Json;
import patina.json.JsonReader;
import patina.nodes.graph.Role;
import patina.texture.Size;

class ImportScriptTest {
    private static final String DICTIONARY = "(?s)(.*\nMATERIAL = )(\\{.*?\n})(\n.*)";

    @ParameterizedTest
    @EnumSource(ImportScript.class)
    void aNameChangesOnlyTheDictionary(ImportScript script) {
        String hostile = text(script, SampleMaterials.HOSTILE);
        assertThat(hostile.replaceFirst(DICTIONARY, "$1$3"))
                .isEqualTo(text(script, "g").replaceFirst(DICTIONARY, "$1$3"));
        assertThat(dictionary(hostile).find("name")).contains(Json.of(SampleMaterials.HOSTILE));
    }

    @ParameterizedTest
    @EnumSource(ImportScript.class)
    void theDictionaryTellsTheMaterialsMapsFromSpareOnes(ImportScript script) {
        MapFile color = new MapFile("a.png", Role.COLOR, true, out -> {});
        MapFile packed = new MapFile("b.png", Role.OTHER, false, out -> {});
        MapFile spare = new MapFile("c.exr", Role.COLOR, false, out -> {});
        MaterialFiles files = new MaterialFiles(
                Path.of(""),
                "g",
                List.of(color, packed, spare),
                Map.of(Role.COLOR, color, Role.OTHER, packed),
                Size.square(4),
                Transparency.CUT_OUT,
                0.25f);
        assertThat(dictionary(SampleMaterials.text(script.file(files)))).isEqualTo(JsonReader.parse("""
                {"name": "g", "depth": 0.25, "transparency": "cut-out", "maps": [
                  {"file": "a.png", "role": "color", "encoding": "srgb", "slot": "color"},
                  {"file": "b.png", "role": "other", "encoding": "linear", "slot": "packed"},
                  {"file": "c.exr", "role": "color", "encoding": "linear", "slot": ""}]}"""));
    }

    private static String text(ImportScript script, String name) {
        return SampleMaterials.text(
                script.file(SampleMaterials.of(Path.of(""), name, Transparency.OPAQUE, Role.COLOR)));
    }

    private static Json.Obj dictionary(String script) {
        return (Json.Obj) JsonReader.parse(script.replaceFirst(DICTIONARY, "$2"));
    }
}
