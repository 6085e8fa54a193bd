package patina.eval;

/** The message for running out of memory, with what the user can do about it. */
public final class MemoryAdvice {
    private MemoryAdvice() {}

    /** {@code when} is such as "at 8192x8192" or "while exporting". */
    public static String advice(String when) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory " + when + " (Java may use " + megabytes + " MB): choose a smaller size, or allow more by"
                + " setting the environment variable JAVA_TOOL_OPTIONS to -Xmx" + (2 * megabytes / 1024 + 1) + "g";
    }
}
