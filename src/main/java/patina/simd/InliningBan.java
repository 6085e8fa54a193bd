package patina.simd;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Asks HotSpot to compile each vector primitive by itself. One compilation has room for about forty vector operations;
 * a caller that inlines several primitives runs out, boxes their vectors and takes several times as long, and whether
 * it does depends on the order in which methods happened to be compiled. A directive, unlike a flag, works however the
 * program was started.
 */
final class InliningBan {
    /** No wider than needed: a method obeys one directive alone, and the launcher has its own for the editor. */
    static final List<String> CALLING_PACKAGES =
            List.of("simd", "expression", "texture", "algorithm", "codec", "node/form", "nodes", "export", "shading");

    private static final String CALLERS =
            CALLING_PACKAGES.stream().map(name -> "\"patina/" + name + "/*.*\"").collect(Collectors.joining(", "));

    private InliningBan() {}

    /** Covers the public methods of these families. Tells whether the JVM took it; results are the same if not. */
    static boolean impose(List<Object> families) {
        try {
            Path file = Files.createTempFile("patina-compiler", ".json");
            try {
                Files.writeString(file, directive(families));
                Object answer = ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {"\"" + file + "\""}},
                                new String[] {String[].class.getName()});
                return String.valueOf(answer).startsWith("1 compiler directive");
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | JMRuntimeException | LinkageError e) {
            return false;
        }
    }

    private static String directive(List<Object> families) {
        return families.stream()
                .flatMap(family -> Stream.of(family.getClass().getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()) && method.getParameterCount() > 0)
                .map(method ->
                        "\"-%s::%s\"".formatted(method.getDeclaringClass().getName(), method.getName()))
                .collect(Collectors.joining(", ", "[{match: [" + CALLERS + "], c2: {inline: [", "]}}]"));
    }
}
