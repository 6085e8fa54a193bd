package patina;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * Restarts Patina with a UTF-8 locale. Without one, Java on Linux cannot open a file whose name has an accent, and has
 * corrupted such arguments before {@code main} runs. The launcher script sets a locale, so only a bare jar or an
 * installed Patina needs this.
 */
final class Utf8Restart {
    private static final String LOCALE = "C.UTF-8";

    private Utf8Restart() {}

    /** The exit status of the second run, or nothing if this one is to do the work. */
    static OptionalInt ifNeeded() {
        if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
                || LOCALE.equals(System.getenv("LC_ALL"))) {
            return OptionalInt.empty();
        }
        Process second;
        try {
            byte[] arguments = Files.readAllBytes(Path.of("/proc/self/cmdline"));
            ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", script(arguments)).inheritIO();
            builder.environment().put("LC_ALL", LOCALE);
            // jpackage's launcher takes this to mean that the arguments are already Java's.
            builder.environment().remove("_JPACKAGE_LAUNCHER");
            second = builder.start();
        } catch (IOException e) {
            return OptionalInt.empty();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(second::destroy));
        return OptionalInt.of(second.onExit().join().exitValue());
    }

    /** Spells every byte in octal, since Java could pass on nothing but ASCII. A zero ends each argument. */
    private static String script(byte[] arguments) {
        StringBuilder script = new StringBuilder("exec");
        StringBuilder word = new StringBuilder();
        for (byte each : arguments) {
            if (each == 0) {
                script.append(" \"$(printf '").append(word).append("')\"");
                word.setLength(0);
            } else {
                word.append('\\').append(Integer.toOctalString(each & 0xff));
            }
        }
        return script.toString();
    }
}
