package patina.export.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.file.FileException;
import patina.nodes.graph.Role;

class UnityLitTest {
    private static final String COLOR_META = "color of g.img.meta";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "urp, COLOR, _BaseMap, '_BaseColor: {r: 1, g: 1, b: 1, a: 1}'",
        "urp, OTHER, _MetallicGlossMap, _METALLICSPECGLOSSMAP;_Smoothness: 1",
        "urp, NORMAL, _BumpMap, _NORMALMAP",
        "urp, OCCLUSION, _OcclusionMap, _OCCLUSIONMAP",
        "urp, HEIGHT, _ParallaxMap, _PARALLAXMAP;_Parallax: 0.0625",
        "urp, EMISSION, _EmissionMap, '_EMISSION;_EmissionColor: {r: 1, g: 1, b: 1, a: 1};m_LightmapFlags: 2'",
        "hdrp, COLOR, _BaseColorMap, '_BaseColor: {r: 1, g: 1, b: 1, a: 1}'",
        "hdrp, OTHER, _MaskMap, _MASKMAP;_Metallic: 1",
        "hdrp, NORMAL, _NormalMap, _NORMALMAP;_NORMALMAP_TANGENT_SPACE",
        "hdrp, HEIGHT, _HeightMap, _HEIGHTMAP;_DisplacementMode: 2;_HeightAmplitude: 0.0625;_HeightPoMAmplitude: 6.25",
        "hdrp, EMISSION, _EmissiveColorMap, '_EMISSIVE_COLOR_MAP;_EmissiveColor: {r: 1, g: 1, b: 1, a: 1}'"
    })
    void eachMapIsInItsPropertyAndTurnedOn(String pipeline, Role role, String property, String settings) {
        Map<String, String> files = export(pipeline, folder, Transparency.OPAQUE, role);
        String guid = guidIn(files.get(SampleMaterials.fileName(role, "g") + ".meta"));
        assertThat(lines(files.get("g.mat")))
                .containsSequence(property + ":", "m_Texture: {fileID: 2800000, guid: " + guid + ", type: 3}")
                .contains(settings.split(";"));
    }

    @ParameterizedTest
    @CsvSource({
        "urp, CUT_OUT, _ALPHATEST_ON;_AlphaClip: 1;m_CustomRenderQueue: 2450",
        "urp, BLENDED, _SURFACE_TYPE_TRANSPARENT;_Surface: 1;_SrcBlend: 5;_DstBlend: 10;_ZWrite: 0",
        "hdrp, CUT_OUT, _ALPHATEST_ON;_AlphaCutoffEnable: 1;m_CustomRenderQueue: 2450",
        "hdrp, BLENDED, _SURFACE_TYPE_TRANSPARENT;_SurfaceType: 1;_SrcBlend: 1;_DstBlend: 10;_ZWrite: 0"
    })
    void onlyAMaterialWithHolesPaysForThem(String pipeline, Transparency transparency, String settings) {
        assertThat(lines(export(pipeline, folder, transparency, Role.COLOR).get("g.mat")))
                .contains(settings.split(";"));
        assertThat(lines(export(pipeline, folder, Transparency.OPAQUE, Role.COLOR)
                        .get("g.mat")))
                .doesNotContain(settings.split(";"));
    }

    @ParameterizedTest
    @CsvSource({"COLOR, 1, 0", "EMISSION, 1, 0", "NORMAL, 0, 1", "HEIGHT, 0, 0", "OCCLUSION, 0, 0", "OTHER, 0, 0"})
    void mapsAreImportedAsWhatTheyAreAndAtFullSize(Role role, int srgb, int type) {
        assertThat(lines(export("urp", folder, Transparency.OPAQUE, role)
                        .get(SampleMaterials.fileName(role, "g") + ".meta")))
                .contains("sRGBTexture: " + srgb, "textureType: " + type, "wrapU: 0", "maxTextureSize: 4096");
    }

    @Test
    void aGuidDependsOnlyOnThePlaceInTheProject() {
        assertThat(colorGuid("mine/Assets/walls"))
                .isEqualTo(colorGuid("yours/Assets/walls"))
                .isNotEqualTo(colorGuid("mine/Assets/floors"));
        assertThat(colorGuid("here")).isEqualTo(colorGuid("there"));
        Map<String, String> files = export("urp", folder, Transparency.OPAQUE, Role.COLOR);
        files.remove("g.mat");
        assertThat(files.values().stream().map(UnityLitTest::guidIn)).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void aMetaFileThatExistsIsKeptAndItsGuidIsUsed() throws IOException {
        String guid = "0123456789abcdef".repeat(2);
        Files.writeString(folder.resolve(COLOR_META), "fileFormatVersion: 2\r\nguid: " + guid + "\r\n");
        Files.writeString(folder.resolve("g.mat.meta"), "");
        Map<String, String> files = export("urp", folder, Transparency.OPAQUE, Role.COLOR);
        assertThat(files).containsOnlyKeys("g.mat", "other of g.img.meta");
        assertThat(files.get("g.mat")).contains(guid);
    }

    @Test
    void aMetaFileWithNoGuidIsAnError() throws IOException {
        Files.writeString(folder.resolve(COLOR_META), "guid: 123\n");
        assertThatThrownBy(() -> export("urp", folder, Transparency.OPAQUE, Role.COLOR))
                .isInstanceOf(FileException.class)
                .hasMessageContainingAll(COLOR_META, "no GUID");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theNameIsOneQuotedScalar() {
        MaterialFiles files = SampleMaterials.of(folder, "a\"\\\n#: \u0085😀", Transparency.OPAQUE, Role.OTHER);
        assertThat(lines(SampleMaterials.text(UnityLit.urp(files).get(0))))
                .contains("m_Name: \"a\\\"\\\\\\u000A#: \\u0085\\U0001F600\"");
    }

    private String colorGuid(String place) {
        return guidIn(export("urp", folder.resolve(place), Transparency.OPAQUE, Role.COLOR)
                .get(COLOR_META));
    }

    private static Map<String, String> export(String pipeline, Path into, Transparency transparency, Role role) {
        MaterialFiles files = SampleMaterials.of(into, "g", transparency, role, Role.OTHER);
        return (pipeline.equals("urp") ? UnityLit.urp(files) : UnityLit.hdrp(files))
                .stream().collect(Collectors.toMap(EngineFile::name, SampleMaterials::text));
    }

    private static String guidIn(String meta) {
        assertThat(meta).containsPattern("\nguid: [0-9a-f]{32}\n");
        return lines(meta).get(1).substring("guid: ".length());
    }

    /** Without their indents and dashes. */
    private static List<String> lines(String yaml) {
        return yaml.lines().map(line -> line.replaceFirst("^[ -]+", "")).toList();
    }
}
