package patina.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.codec.ImageReader;
import patina.file.FileException;
import patina.json.Json;
import patina.json.JsonReader;
import patina.nodes.graph.Role;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.NormalConvention;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

class ExporterTest {
    private static final List<RenderedOutput> MATERIAL = List.of(
            layer("albedo", Role.COLOR, 0xc86432),
            layer("bumps", Role.NORMAL, 0x8040f0),
            layer("rough", Role.ROUGHNESS, 0x333333),
            layer("metal", Role.METALLIC, 0x666666),
            layer("shade", Role.OCCLUSION, 0x999999),
            layer("relief", Role.HEIGHT, 0x111111),
            layer("glow", Role.EMISSION, 0x102030),
            layer("cut", Role.OPACITY, 0x777777));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "PLAIN, _albedo.png _bumps.png _rough.png _metal.png _shade.png _relief.png _glow.png _cut.png",
        "GLTF, _color.png _normal.png _orm.png _height.png _emission.png .gltf",
        "GLB, .glb",
        "GODOT, _color.png _normal.png _orm.png _height.png _emission.png .tres",
        "UNREAL, _color.png _normal.png _orm.png _height.png _emission.png _unreal.py",
        "UNITY, _color.png _normal.png _metallic.png _occlusion.png _height.png _emission.png .mat .mat.meta"
                + " _color.png.meta _normal.png.meta _metallic.png.meta _occlusion.png.meta _height.png.meta"
                + " _emission.png.meta",
        "UNITY_HDRP, _color.png _normal.png _mask.png _height.png _emission.png .mat .mat.meta"
                + " _color.png.meta _normal.png.meta _mask.png.meta _height.png.meta _emission.png.meta",
        "BLENDER, _color.png _normal.png _roughness.png _metallic.png _occlusion.png _height.png _emission.png"
                + " _blender.py",
        "MATERIALX, _color.png _normal.png _roughness.png _metallic.png _occlusion.png _height.png _emission.png .mtlx"
    })
    void eachTargetWritesItsFiles(Target target, String endings) {
        List<Double> progress = new ArrayList<>();
        List<Path> written =
                Exporter.write(MATERIAL, settings("wall", target), Set.of(), false, NodeRig.WORKERS, progress::add);
        List<String> names =
                Arrays.stream(endings.split(" ")).map("wall"::concat).toList();
        assertThat(written)
                .containsExactlyElementsOf(names.stream().map(folder::resolve).toList());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
        assertThat(progress).isSorted().hasSameSizeAs(names).endsWith(1.0);
    }

    @ParameterizedTest
    @CsvSource({
        "GLTF, orm, 993366",
        "GODOT, orm, 993366",
        "UNREAL, orm, 993366",
        "UNITY, metallic, 666666cc",
        "UNITY_HDRP, mask, 669900cc",
        "GLTF, color, c8643277",
        "PLAIN, albedo, c86432",
        "PLAIN, rough, 33",
        "BLENDER, roughness, 33",
        "MATERIALX, metallic, 66",
        "GODOT, normal, 8040f0",
        "UNITY, normal, 8040f0",
        "UNREAL, normal, 80bff0"
    })
    void channelsAreWhereTheEngineLooks(Target target, String suffix, String expected) {
        export(MATERIAL, "wall", target);
        assertThat(hex(suffix)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"GLTF, normal, 80bff0", "UNREAL, normal, 8040f0", "PLAIN, bumps, 8040f0"})
    void aDirectXNormalMapIsTurnedOnlyWhereNeeded(Target target, String suffix, String expected) {
        export(
                List.of(new RenderedOutput(
                        "bumps",
                        Role.NORMAL,
                        NormalConvention.DIRECTX,
                        MATERIAL.get(1).texture())),
                "wall",
                target);
        assertThat(hex(suffix)).isEqualTo(expected);
    }

    @Test
    void missingMapsAreNeutral() {
        export(List.of(layer("cut", Role.OPACITY, 0x777777)), "wall", Target.UNREAL);
        assertThat(hex("orm")).isEqualTo("ff8000");
        assertThat(hex("color")).isEqualTo("ff77");
    }

    @Test
    void opacityMultipliesTheColoursOwnAlpha() {
        Texture veil = Pictures.flat(4, 2, Rgba.hex(0xc86432).withAlpha(0.5f));
        export(
                List.of(
                        new RenderedOutput("a", Role.COLOR, NormalConvention.OPENGL, veil),
                        layer("cut", Role.OPACITY, 0x666666)),
                "wall",
                Target.GLTF);
        assertThat(hex("color")).isEqualTo("c8643233");
    }

    @Test
    void outputsThatShareARoleOrHaveNoneAreAllWritten() {
        export(
                List.of(
                        layer("wet", Role.COLOR, 0x010203),
                        layer("color", Role.COLOR, 0x040506),
                        layer("ids", Role.OTHER, 0x070809)),
                "wall",
                Target.GLTF);
        assertThat(List.of(hex("wet"), hex("color"), hex("ids"))).containsExactly("010203", "040506", "070809");
    }

    @Test
    void heightHasSixteenBitsUnlessADepthIsSet() throws IOException {
        export(MATERIAL, "wall", Target.UNITY);
        assertThat(List.of(depth("height"), depth("color"), depth("metallic"))).containsExactly(16, 8, 8);
        Exporter.write(
                MATERIAL,
                new ExportSettings(folder, "wall", Target.UNITY, OptionalInt.of(8), false),
                Set.of(),
                false,
                NodeRig.WORKERS,
                share -> {});
        assertThat(depth("height")).isEqualTo(8);
    }

    @Test
    void filesThatWouldCollideAreRefusedBeforeAnyIsWritten() {
        assertThatThrownBy(() -> export(
                        List.of(layer("Dirt", Role.OTHER, 0), layer("dirt", Role.OTHER, 0)), "wall", Target.PLAIN))
                .isInstanceOf(FileException.class)
                .hasMessageContainingAll("\"Dirt\"", "\"dirt\"");
        assertThatThrownBy(() ->
                        export(List.of(MATERIAL.get(0), layer("mask", Role.OTHER, 0)), "wall", Target.UNITY_HDRP))
                .hasMessageContainingAll("\"mask\"", "packed map");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anImportedImageIsNeverReplacedEvenThroughALink() throws IOException {
        Path photo = Files.writeString(folder.resolve("wall_height.png"), "photo");
        Path link = Files.createSymbolicLink(folder.resolve("link.png"), photo);
        for (Path imported : List.of(photo, link, folder.resolve("./wall_height.png"))) {
            assertThatThrownBy(() -> Exporter.write(
                            MATERIAL,
                            settings("wall", Target.GLTF),
                            Set.of(imported),
                            false,
                            NodeRig.WORKERS,
                            share -> {}))
                    .isInstanceOf(FileException.class)
                    .hasMessageContainingAll("wall_height.png", "imports");
        }
        assertThat(photo).hasContent("photo");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aNameCannotLeadOutOfTheFolder() {
        assertThatThrownBy(() -> export(MATERIAL, "../wall", Target.PLAIN))
                .isInstanceOf(FileException.class)
                .hasMessageContaining("../wall");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void gltfLeadsFromEachSlotToItsFileWhateverTheName() throws IOException {
        String name = "a: \"b\" #1+50%?\\";
        export(MATERIAL, name, Target.GLTF);
        Json gltf = JsonReader.parse(Files.readString(folder.resolve(name + ".gltf")));
        Json material = at(gltf, "materials/0");
        assertThat(at(material, "name")).isEqualTo(Json.of(name));
        assertThat(at(material, "alphaMode")).isEqualTo(Json.of("BLEND"));
        Map.of(
                        "pbrMetallicRoughness/baseColorTexture",
                        "color",
                        "pbrMetallicRoughness/metallicRoughnessTexture",
                        "orm",
                        "occlusionTexture",
                        "orm",
                        "normalTexture",
                        "normal",
                        "emissiveTexture",
                        "emission")
                .forEach((slot, suffix) -> {
                    Json source = at(gltf, "textures/" + at(material, slot + "/index") + "/source");
                    Json.Text uri = (Json.Text) at(gltf, "images/" + source + "/uri");
                    assertThat(URI.create(uri.value()).getPath()).isEqualTo(name + "_" + suffix + ".png");
                });
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void godotUsesTheMapsThereAreAndEscapesTheName() throws IOException {
        export(MATERIAL.subList(1, 3), "a\"]\nb", Target.GODOT);
        assertThat(Files.readAllLines(folder.resolve("a\"]\nb.tres")))
                .containsExactly(
                        "[gd_resource type=\"ORMMaterial3D\" load_steps=3 format=3]",
                        "",
                        "[ext_resource type=\"Texture2D\" path=\"a\\\"]\\nb_orm.png\" id=\"1_orm\"]",
                        "[ext_resource type=\"Texture2D\" path=\"a\\\"]\\nb_normal.png\" id=\"2_normal\"]",
                        "",
                        "[resource]",
                        "resource_name = \"a\\\"]\\nb\"",
                        "orm_texture = ExtResource(\"1_orm\")",
                        "ao_enabled = true",
                        "normal_enabled = true",
                        "normal_texture = ExtResource(\"2_normal\")");
    }

    private void export(List<RenderedOutput> outputs, String name, Target target) {
        Exporter.write(outputs, settings(name, target), Set.of(), false, NodeRig.WORKERS, share -> {});
    }

    private ExportSettings settings(String name, Target target) {
        return new ExportSettings(folder, name, target, OptionalInt.empty(), false);
    }

    private String hex(String suffix) {
        return ImageReader.read(folder.resolve("wall_" + suffix + ".png")).planes().stream()
                .map(plane -> HexFormat.of().toHexDigits((byte) Samples.toRange(plane[0], 255)))
                .collect(Collectors.joining());
    }

    private int depth(String suffix) throws IOException {
        return Files.readAllBytes(folder.resolve("wall_" + suffix + ".png"))[24];
    }

    private static RenderedOutput layer(String id, Role role, int rgb) {
        return new RenderedOutput(id, role, NormalConvention.OPENGL, Pictures.flat(4, 2, Rgba.hex(rgb)));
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
