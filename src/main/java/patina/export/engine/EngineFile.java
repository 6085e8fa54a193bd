package patina.export.engine;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import patina.file.SafeFile;

/**
 * A file that an export writes beside the maps. Its content is put together only when it is written.
 *
 * @param name relative to the export's folder
 */
public record EngineFile(String name, SafeFile.Content content) {
    static EngineFile ofText(String name, Supplier<String> text) {
        return new EngineFile(name, out -> out.write(text.get().getBytes(StandardCharsets.UTF_8)));
    }
}
