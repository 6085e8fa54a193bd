package patina.export.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A Unity {@code .mat} file being put together. A property that is not set has the shader's default. */
final class UnityMaterial {
    private static final String HEAD = """
            %YAML 1.1
            %TAG !u! tag:unity3d.com,2011:
            --- !u!21 &2100000
            Material:
              serializedVersion: 8
              m_ObjectHideFlags: 0
            """;

    /** Values of m_LightmapFlags. Unity turns emission off in a material that has the second. */
    private static final int BAKED_EMISSION = 2;

    private static final int EMISSION_IS_BLACK = 4;

    private final MaterialFiles files;
    private final String shaderGuid;
    private final Set<String> keywords = new TreeSet<>();
    private final Map<String, MapFile> textures = new TreeMap<>();
    private final Map<String, Float> numbers = new TreeMap<>();
    private final Set<String> whiteColors = new TreeSet<>();
    private int lightmapFlags = EMISSION_IS_BLACK;
    private String renderType = "Opaque";

    /** At -1, the shader decides. */
    private int renderQueue = -1;

    UnityMaterial(MaterialFiles files, String shaderGuid) {
        this.files = files;
        this.shaderGuid = shaderGuid;
    }

    UnityMaterial enable(String... shaderKeywords) {
        keywords.addAll(List.of(shaderKeywords));
        return this;
    }

    UnityMaterial set(String property, MapFile map) {
        textures.put(property, map);
        return this;
    }

    UnityMaterial set(String property, float value) {
        numbers.put(property, value);
        return this;
    }

    /** For a colour that multiplies a map. */
    UnityMaterial setWhite(String property) {
        whiteColors.add(property);
        return this;
    }

    UnityMaterial emitting() {
        lightmapFlags = BAKED_EMISSION;
        return this;
    }

    UnityMaterial drawnAs(String type, int queue) {
        renderType = type;
        renderQueue = queue;
        return this;
    }

    /** The material, and the {@code .meta} files that it and the maps still lack. */
    List<EngineFile> toFiles() {
        String name = files.name() + ".mat";
        List<EngineFile> written = new ArrayList<>(List.of(EngineFile.ofText(name, this::text)));
        new UnityMeta(files.folder(), name).forMaterial().ifPresent(written::add);
        files.all().forEach(map -> meta(map).forMap(map, files.size()).ifPresent(written::add));
        return written;
    }

    private UnityMeta meta(MapFile map) {
        return new UnityMeta(files.folder(), map.name());
    }

    private String text() {
        List<String> lines = new ArrayList<>();
        lines.add("m_Name: " + quoted(files.name()));
        lines.add("m_Shader: {fileID: 4800000, guid: " + shaderGuid + ", type: 3}");
        lines.add("m_ValidKeywords:");
        keywords.forEach(keyword -> lines.add("- " + keyword));
        lines.add("m_InvalidKeywords: []");
        lines.add("m_LightmapFlags: " + lightmapFlags);
        lines.add("m_CustomRenderQueue: " + renderQueue);
        lines.add("stringTagMap:");
        lines.add("  RenderType: " + renderType);
        lines.add("m_SavedProperties:");
        lines.add("  serializedVersion: 3");
        lines.add("  m_TexEnvs:");
        textures.forEach((property, map) -> {
            lines.add("  - " + property + ":");
            lines.add("      m_Texture: {fileID: 2800000, guid: " + meta(map).guid() + ", type: 3}");
            lines.add("      m_Scale: {x: 1, y: 1}");
            lines.add("      m_Offset: {x: 0, y: 0}");
        });
        lines.add("  m_Floats:");
        numbers.forEach((property, value) -> lines.add("  - " + property + ": " + decimal(value)));
        lines.add("  m_Colors:");
        whiteColors.forEach(property -> lines.add("  - " + property + ": {r: 1, g: 1, b: 1, a: 1}"));
        return lines.stream().collect(Collectors.joining("\n  ", HEAD + "  ", "\n"));
    }

    private static String decimal(float value) {
        return new BigDecimal(Float.toString(value)).stripTrailingZeros().toPlainString();
    }

    /** Escapes all but printable ASCII, since YAML has line breaks and forbidden characters beyond it too. */
    private static String quoted(String text) {
        return text.codePoints().mapToObj(UnityMaterial::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int character) {
        if (character >= ' ' && character <= '~') {
            return (character == '"' || character == '\\' ? "\\" : "") + (char) character;
        }
        HexFormat hex = HexFormat.of().withUpperCase();
        return Character.isBmpCodePoint(character)
                ? "\\u" + hex.toHexDigits((char) character)
                : "\\U" + hex.toHexDigits(character);
    }
}
