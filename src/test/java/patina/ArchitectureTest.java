package patina;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patina.nodes.Catalog;

/** Holds the order of the packages, and the rules for their size and names. */
class ArchitectureTest {
    /** Each package may use only those before it. A sub-package that is not listed counts as part of its parent. */
    private static final List<String> LAYERS = List.of(
            "log",
            "math",
            "simd",
            "work",
            "expression",
            "json",
            "file",
            "texture",
            "algorithm",
            "codec",
            "node",
            "nodes",
            "graph",
            "layout",
            "eval",
            "graph.edit",
            "export",
            "shading",
            "library",
            "document",
            "user",
            "live",
            "cli",
            "ui");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        assertThat(SOURCE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("patina."))
                        .filter(use -> layerOf(use.getTargetClass()) > layerOf(use.getOriginClass()))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(SOURCE.getPackage("patina").getSubpackages())
                .extracting(each -> each.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(
                        LAYERS.stream().filter(layer -> !layer.contains(".")).toList());
    }

    @Test
    void noPackagesDependOnEachOtherInACycle() {
        slices().matching("(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void noPackageHasMoreThanThirtyClasses() throws IOException {
        assertThat(groupsLargerThan(30, Path.of("src/main/java"), Path::getParent))
                .isEmpty();
    }

    @Test
    void noTwoTopLevelClassesShareAName() throws IOException {
        assertThat(groupsLargerThan(1, Path.of("src"), Path::getFileName)).isEmpty();
    }

    @Test
    void theClassOfEveryNodeTypeEndsInNode() {
        assertThat(Catalog.standard().all())
                .isNotEmpty()
                .allSatisfy(type -> assertThat(type.getClass().getSimpleName()).endsWith("Node"));
    }

    @Test
    void onlyTheEditorUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("patina.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void pixelCodeCallsNothingWhoseLastBitDependsOnTheProcessor() {
        Set<String> loose = Set.of(
                "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp", "expm1", "log",
                "log10", "log1p", "pow", "cbrt", "hypot", "random");
        noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("library"))))
                .should()
                .callMethodWhere(DescribedPredicate.<JavaMethodCall>describe(
                        "Math is not exact",
                        call -> call.getTargetOwner().isEquivalentTo(Math.class) && loose.contains(call.getName())))
                .check(SOURCE);
    }

    /** The index of the class's package in the order. The root package, which starts the program, comes last. */
    private static int layerOf(JavaClass type) {
        return LAYERS.stream()
                .filter(layer -> (type.getPackageName() + ".").startsWith("patina." + layer + "."))
                .max(Comparator.comparingInt(String::length))
                .map(LAYERS::indexOf)
                .orElse(LAYERS.size());
    }

    /** Groups the classes' source files below a folder by a key, and returns the groups that are too large. */
    private static List<List<Path>> groupsLargerThan(int limit, Path root, Function<Path, Path> key)
            throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files
                    .filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                    .collect(Collectors.groupingBy(key))
                    .values()
                    .stream()
                    .filter(group -> group.size() > limit)
                    .toList();
        }
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "patina." + layer + "..").toArray(String[]::new);
    }
}
