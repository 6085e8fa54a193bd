package patina.export.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patina.file.FileException;
import patina.nodes.graph.Role;
import patina.texture.Size;

/**
 * The {@code .meta} file beside a Unity asset, with its GUID and import settings. One that exists is never replaced:
 * scenes refer to its GUID, and the user may have changed its settings.
 *
 * @param asset the asset's file, relative to the folder
 */
record UnityMeta(Path folder, String asset) {
    private static final Pattern GUID = Pattern.compile("(?m)^guid:\\s*[\"']?(\\p{XDigit}{32})\\b");

    /** Unity shrinks what is larger than the limit in the import settings, which is this by default. */
    private static final int USUAL_SIZE_LIMIT = 2048;

    private static final String MATERIAL_IMPORTER = """
            NativeFormatImporter:
              externalObjects: {}
              mainObjectFileID: 2100000
            """;

    /** The file to write for a material, unless it exists. */
    Optional<EngineFile> forMaterial() {
        return ifMissing(MATERIAL_IMPORTER);
    }

    /** The file to write for a map, unless it exists. */
    Optional<EngineFile> forMap(MapFile map, Size size) {
        int powerOfTwo = Integer.highestOneBit(2 * Math.max(size.width(), size.height()) - 1);
        // Wrap mode 0 repeats, texture type 1 is a normal map, and an nPOTScale of 0 keeps any size as it is.
        return ifMissing(String.format(
                Locale.ROOT,
                """
            TextureImporter:
              externalObjects: {}
              serializedVersion: 11
              mipmaps:
                enableMipMap: 1
                sRGBTexture: %1$d
              maxTextureSize: %4$d
              textureSettings:
                serializedVersion: 2
                filterMode: 1
                aniso: 1
                mipBias: 0
                wrapU: 0
                wrapV: 0
                wrapW: 0
              nPOTScale: 0
              alphaUsage: 1
              alphaIsTransparency: %2$d
              textureType: %3$d
              textureShape: 1
              platformSettings:
              - serializedVersion: 3
                buildTarget: DefaultTexturePlatform
                maxTextureSize: %4$d
                textureFormat: -1
                textureCompression: 1
                compressionQuality: 50
                overridden: 0
            """,
                map.srgb() ? 1 : 0,
                map.role() == Role.COLOR ? 1 : 0,
                map.role() == Role.NORMAL ? 1 : 0,
                Math.max(USUAL_SIZE_LIMIT, powerOfTwo)));
    }

    /** The GUID in the existing file, or else the one that a new file gets. Throws {@link FileException}. */
    String guid() {
        if (!Files.exists(file())) {
            return newGuid();
        }
        try {
            // Any bytes are valid Latin-1, and a GUID is ASCII.
            Matcher found = GUID.matcher(Files.readString(file(), StandardCharsets.ISO_8859_1));
            if (!found.find()) {
                throw new FileException(file(), "it has no GUID for the material to refer to; mend or delete it");
            }
            return found.group(1);
        } catch (IOException e) {
            throw FileException.reading(file(), e);
        }
    }

    private Path file() {
        return folder.resolve(asset + ".meta");
    }

    private Optional<EngineFile> ifMissing(String importer) {
        return Files.exists(file())
                ? Optional.empty()
                : Optional.of(EngineFile.ofText(
                        asset + ".meta", () -> "fileFormatVersion: 2\nguid: " + newGuid() + "\n" + importer));
    }

    private String newGuid() {
        byte[] identity = ("patina:" + pathInProject()).getBytes(StandardCharsets.UTF_8);
        return UUID.nameUUIDFromBytes(identity).toString().replace("-", "");
    }

    /**
     * The path from the project's Assets folder on, which is the same on every machine and differs between the folders
     * of one project. Outside a project, it is only the asset's name.
     */
    private String pathInProject() {
        Deque<String> steps = new ArrayDeque<>();
        for (Path above = folder.toAbsolutePath().normalize(); above != null; above = above.getParent()) {
            steps.addFirst(String.valueOf(above.getFileName()));
            if (steps.getFirst().equals("Assets")) {
                return String.join("/", steps) + "/" + asset;
            }
        }
        return asset;
    }
}
