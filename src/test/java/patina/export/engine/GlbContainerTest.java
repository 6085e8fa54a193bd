package patina.export.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.json.Json;
import patina.json.JsonReader;
import patina.nodes.graph.Role;

class GlbContainerTest {
    @ParameterizedTest
    @ValueSource(strings = {"a", "ab", SampleMaterials.HOSTILE})
    void eachSlotLeadsToTheBytesOfItsMap(String name) {
        byte[] glb = SampleMaterials.bytes(Gltf.binary(SampleMaterials.of(
                Path.of(""), name, Transparency.OPAQUE, Role.COLOR, Role.NORMAL, Role.EMISSION, Role.OTHER)));
        ByteBuffer words = ByteBuffer.wrap(glb).order(ByteOrder.LITTLE_ENDIAN);
        int jsonLength = words.getInt(12);
        int buffer = 20 + jsonLength + 8;
        assertThat(text(glb, 0, 4) + text(glb, 16, 4) + text(glb, buffer - 4, 4))
                .isEqualTo("glTFJSONBIN\0");
        assertThat(words.getInt(4)).isEqualTo(2);
        assertThat(glb.length).isEqualTo(words.getInt(8)).isEqualTo(buffer + words.getInt(buffer - 8));
        assertThat(jsonLength % 4 + glb.length % 4).isZero();

        Json gltf = JsonReader.parse(text(glb, 20, jsonLength));
        assertThat(at(gltf, "materials/0/name")).isEqualTo(Json.of(name));
        Map.of(
                        "pbrMetallicRoughness/baseColorTexture", "color",
                        "pbrMetallicRoughness/metallicRoughnessTexture", "other",
                        "normalTexture", "normal",
                        "emissiveTexture", "emission")
                .forEach((slot, content) -> {
                    Json source = at(gltf, "textures/" + at(gltf, "materials/0/" + slot + "/index") + "/source");
                    Json view = at(gltf, "bufferViews/" + at(gltf, "images/" + source + "/bufferView"));
                    int offset = Integer.parseInt(at(view, "byteOffset").toString());
                    int length = Integer.parseInt(at(view, "byteLength").toString());
                    assertThat(text(glb, buffer + offset, length)).isEqualTo(content);
                });
    }

    private static String text(byte[] bytes, int offset, int length) {
        return new String(bytes, offset, length, StandardCharsets.UTF_8);
    }

    private static Json at(Json root, String path) {
        Json value = root;
        for (String step : path.split("/")) {
            value = value instanceof Json.Array array
                    ? array.items().get(Integer.parseInt(step))
                    : ((Json.Obj) value).fields().get(step);
        }
        return value;
    }
}
