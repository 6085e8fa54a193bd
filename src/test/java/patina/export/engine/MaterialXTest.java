package patina.export.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import patina.file.FileException;
import patina.nodes.graph.Role;

class MaterialXTest {
    @ParameterizedTest
    @CsvSource({
        "OPAQUE, COLOR, base_color, image, srgb_texture",
        "BLENDED, COLOR, base_color, convert image, srgb_texture",
        "CUT_OUT, COLOR, opacity, convert extract image, srgb_texture",
        "OPAQUE, EMISSION, emission_color, image, srgb_texture",
        "OPAQUE, ROUGHNESS, specular_roughness, image, ''",
        "OPAQUE, METALLIC, metalness, image, ''",
        "OPAQUE, NORMAL, normal, normalmap image, ''",
        "OPAQUE, HEIGHT, displacement, subtract image, ''"
    })
    void eachInputLeadsToItsFileWhateverTheName(
            Transparency transparency, Role role, String input, String nodes, String space) throws Exception {
        Document document = read(SampleMaterials.HOSTILE, transparency, Role.MAPS.toArray(Role[]::new));
        String port = "/materialx/*/input[@name='" + input + "']";
        port = "//nodegraph[@name=%1$s/@nodegraph]/output[@name=%1$s/@output]".formatted(port);
        for (String category : nodes.split(" ")) {
            String node = "//" + category + "[@name='" + at(document, port + "/@nodename") + "']";
            assertThat(at(document, node + "/@type")).isNotEmpty().isEqualTo(at(document, port + "/@type"));
            port = node + "/input[1]";
        }
        assertThat(at(document, port + "/@value")).isEqualTo(SampleMaterials.fileName(role, SampleMaterials.HOSTILE));
        assertThat(at(document, port + "/@colorspace")).isEqualTo(space);
        assertThat(at(document, "//surfacematerial/@uiname")).isEqualTo(SampleMaterials.HOSTILE);
        assertThat(at(document, "//surfacematerial/@name")).matches("[A-Za-z]\\w*");
    }

    @Test
    void theDisplacementHasTheMaterialsDepth() throws Exception {
        Document document = read("g", Transparency.OPAQUE, Role.HEIGHT);
        assertThat(at(document, "//displacement[@name=//surfacematerial/input/@nodename]/input[@name='scale']/@value"))
                .isEqualTo("0.0625");
    }

    @Test
    void missingMapsAreNeutral() throws Exception {
        Document document = read("g", Transparency.OPAQUE, Role.METALLIC);
        assertThat(at(document, "//input[@name='base_color']/@value")).isEqualTo("1, 1, 1");
        assertThat(at(document, "//input[@name='specular_roughness']/@value")).isEqualTo("0.5");
        assertThat(at(document, "count(//displacement | //input[@name='emission' or @name='opacity'])"))
                .isEqualTo("0");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNameThatXmlCannotHoldIsRefused() {
        assertThatThrownBy(() -> read("bell\u0007", Transparency.OPAQUE, Role.COLOR))
                .isInstanceOf(FileException.class)
                .hasMessageContaining("U+0007");
    }

    private static Document read(String name, Transparency transparency, Role... roles) throws Exception {
        byte[] xml = SampleMaterials.bytes(MaterialX.file(SampleMaterials.of(Path.of(""), name, transparency, roles)));
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(xml));
    }

    private static String at(Document document, String path) throws Exception {
        return XPathFactory.newInstance().newXPath().evaluate(path, document);
    }
}
