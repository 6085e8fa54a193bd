package patina;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every library on the class path goes into the jar, unless only the tests and benchmarks use it. */
class LicenceNoticesTest {
    private static final Path NOTICES = Path.of("src/main/resources/META-INF/THIRD-PARTY.txt");

    private static final List<String> NOT_BUNDLED_GROUPS = List.of(
            "com.tngtech.archunit",
            "net.bytebuddy",
            "net.jqwik",
            "net.sf.jopt-simple",
            "org.apache.commons.commons-math3",
            "org.apache.maven.surefire",
            "org.apiguardian",
            "org.assertj",
            "org.hamcrest",
            "org.junit",
            "org.openjdk.jmh",
            "org.openpnp",
            "org.opentest4j",
            "org.osgi",
            "org.ow2.asm",
            "org.slf4j",
            "org.testfx");

    @Test
    void everyBundledLibraryHasANotice() throws IOException {
        List<String> noticed = found("(?m)^Maven group: (\\S+)$");

        assertThat(libraries())
                .as("libraries that need a notice in %s", NOTICES)
                .filteredOn(jar -> !isIn(NOT_BUNDLED_GROUPS, jar))
                .isNotEmpty()
                .allMatch(jar -> isIn(noticed, jar));
    }

    @Test
    void everyNoticeIsOfALibraryInUse() throws IOException {
        assertThat(found("(?m)^Maven group: (\\S+)$"))
                .allMatch(group -> libraries().stream().anyMatch(jar -> isIn(List.of(group), jar)));
    }

    @Test
    void everyNoticeLeadsToItsLicence() throws IOException {
        List<String> licences = found("(?m)^Licence: (\\S+)$");

        assertThat(licences).hasSameSizeAs(found("(?m)^## (.+)$"));
        assertThat(licences).allMatch(file -> getClass().getResource("/" + file) != null);
    }

    @Test
    void librariesThatOthersBringForNoReasonAreLeftOut() {
        assertThat(libraries()).noneMatch(jar -> isIn(List.of("junit.junit", "com.formdev.flatlaf"), jar));
    }

    private static List<String> found(String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(NOTICES))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The jars' paths in Maven's repository, whose folders spell each one's group. */
    private static List<String> libraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(entry -> entry.replace(File.separatorChar, '/'))
                .toList();
    }

    private static boolean isIn(List<String> groups, String jar) {
        return groups.stream().anyMatch(group -> jar.contains("/" + group.replace('.', '/') + "/"));
    }
}
