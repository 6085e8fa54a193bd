package patina;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;

/** Checks that the jar's copy of JavaFX can run here. Left to itself, JavaFX fails with a page of stack traces. */
final class NativeLibraries {
    private static final int HEADER_BYTES = 4096;
    private static final String X64 = "x64";
    private static final String ARM64 = "ARM64";

    /** Rarer processors are not told apart, so on one of them JavaFX gets to try. */
    private static final String OTHER = "another processor";

    /** The processors' codes in the headers of Linux's ELF, Windows's PE and macOS's Mach-O files. */
    private static final Map<Integer, String> PROCESSORS =
            Map.of(0x3e, X64, 0xb7, ARM64, 0x8664, X64, 0xaa64, ARM64, 0x01000007, X64, 0x0100000c, ARM64);

    private NativeLibraries() {}

    /** Why the editor cannot start here, if the jar is to blame. */
    static Optional<String> problem() {
        // A Java that has its own JavaFX does not use the jar's.
        return ModuleLayer.boot().findModule("javafx.graphics").isPresent()
                ? Optional.empty()
                : problem(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
    }

    /** For the values of {@code os.name} and {@code os.arch}. */
    static Optional<String> problem(String system, String architecture) {
        String processor =
                switch (architecture) {
                    case "amd64", "x86_64" -> X64;
                    case "aarch64" -> ARM64;
                    default -> OTHER;
                };
        Optional<String> bundled = bundledProcessor(system);
        if (bundled.equals(Optional.of(processor))) {
            return Optional.empty();
        }
        return Optional.of("this jar was built for another system or processor. Java runs on " + system + " and "
                + architecture + " here, and the jar's JavaFX libraries for " + system + " are "
                + bundled.map(other -> "for " + other).orElse("missing")
                + ". Build Patina on this machine; in a clone, delete the folder 'target' first."
                + " Commands such as 'patina render' work with this jar.");
    }

    private static Optional<String> bundledProcessor(String system) {
        if (system.startsWith("Windows")) {
            return header("/glass.dll").map(pe -> name(pe.getChar(pe.getInt(0x3c) + 4)));
        }
        if (system.startsWith("Mac")) {
            return header("/libglass.dylib").map(machO -> name(machO.getInt(4)));
        }
        return system.startsWith("Linux") ? header("/libglass.so").map(elf -> name(elf.getChar(18))) : Optional.empty();
    }

    private static String name(int code) {
        return PROCESSORS.getOrDefault(code, OTHER);
    }

    private static Optional<ByteBuffer> header(String resource) {
        try (InputStream library = NativeLibraries.class.getResourceAsStream(resource)) {
            return library == null
                    ? Optional.empty()
                    : Optional.of(
                            ByteBuffer.wrap(library.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
