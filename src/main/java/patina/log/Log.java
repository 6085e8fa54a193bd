package patina.log;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Records faults, which are exceptions that no input should be able to cause, and passes details on for {@code
 * --verbose}. Any thread may call it. Nothing is written to disk until {@link #writeTo} names a file.
 */
public final class Log {
    private static volatile @Nullable LogFile file;
    private static volatile @Nullable Consumer<String> verbose;

    private Log() {}

    /** The path is not asked for, and nothing is created, until there is a fault. Null stops the writing. */
    public static void writeTo(@Nullable Supplier<Path> path) {
        file = path == null ? null : new LogFile(path);
    }

    /** Hands each line of detail and of stack traces to {@code lines} from now on. Null stops that. */
    public static void echoTo(@Nullable Consumer<String> lines) {
        verbose = lines;
    }

    /**
     * Records a fault, and gives a message for the user that points to the record.
     *
     * @param stopped what could not go on, such as "the export"
     */
    public static String fault(String stopped, Throwable fault) {
        trace(fault);
        String message = "a fault in Patina stopped " + stopped;
        LogFile target = file;
        if (target == null) {
            return message + ": " + fault;
        }
        try {
            return message + "; the details are in " + target.append(message, stackTrace(fault));
        } catch (IOException | InvalidPathException e) {
            trace(e);
            return message + ": " + fault + "; the log could not be written, but --verbose shows the details";
        }
    }

    /** For {@code --verbose} alone: the stack trace of a failure that the user is told of in other words. */
    public static void trace(Throwable failure) {
        if (verbose != null) {
            detail(stackTrace(failure));
        }
    }

    /** For {@code --verbose} alone. */
    public static void detail(String text) {
        Consumer<String> lines = verbose;
        if (lines != null) {
            text.lines().forEach(lines);
        }
    }

    /** Whether {@link #detail} goes anywhere. A short run notices the time that putting its text together takes. */
    public static boolean isVerbose() {
        return verbose != null;
    }

    /** The program, Java and the machine, as a report of a fault needs them. */
    public static String environment() {
        String version = Log.class.getPackage().getImplementationVersion();
        Runtime runtime = Runtime.getRuntime();
        return "Patina " + (version == null ? "(not packaged)" : version) + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", "
                + runtime.availableProcessors() + " processors, " + (runtime.maxMemory() >> 20) + " MB for Java";
    }

    private static String stackTrace(Throwable failure) {
        StringWriter text = new StringWriter();
        failure.printStackTrace(new PrintWriter(text));
        return text.toString();
    }
}
