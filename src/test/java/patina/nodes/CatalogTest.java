package patina.nodes;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import patina.node.BuiltInNode;
import patina.node.ExpandedNode;
import patina.node.Names;
import patina.node.PassThroughNode;

/** What holds for every node. {@code -Dpatina.only=normal,bevel} narrows it to those types. */
class CatalogTest {
    @TestFactory
    Stream<DynamicTest> hasAForm() {
        return forEveryNode(FormRules::hasAForm);
    }

    @TestFactory
    Stream<DynamicTest> keepsThePromiseOfItsForm() {
        return forEveryNode(FormRules::keepsThePromiseOfItsForm);
    }

    @TestFactory
    Stream<DynamicTest> isWellDeclared() {
        return forEveryNode(DeclarationRules::isWellDeclared);
    }

    @TestFactory
    Stream<DynamicTest> tilesUnlessItSaysOtherwise() {
        return forEveryNode(LookRules::tiles);
    }

    @TestFactory
    Stream<DynamicTest> looksTheSameAtEverySize() {
        return forEveryNode(LookRules::looksTheSameAtEverySize);
    }

    @TestFactory
    Stream<DynamicTest> showsSomethingAtItsDefaults() {
        return forEveryNode(LookRules::showsSomething);
    }

    @TestFactory
    Stream<DynamicTest> keepsGreyGrey() {
        return forEveryNode(LookRules::keepsGreyGrey);
    }

    @TestFactory
    Stream<DynamicTest> rendersAnySizeAndChannelsAndLeavesItsInputsAlone() {
        return forEveryNode(RenderRules::rendersAnySizeAndChannels);
    }

    @TestFactory
    Stream<DynamicTest> takesInputsOfDifferentChannels() {
        return forEveryNode(RenderRules::rendersMixedChannels);
    }

    @TestFactory
    Stream<DynamicTest> rendersEveryChoiceAndTheEndsOfEveryRange() {
        return forEveryNode(ExtremeRules::rendersEveryExtreme);
    }

    @TestFactory
    Stream<DynamicTest> doesNotJumpAtTheEndOfARange() {
        return forEveryNode(ExtremeRules::doesNotJumpAtTheEndOfARange);
    }

    @TestFactory
    Stream<DynamicTest> givesTheSameBitsOnAnyNumberOfThreads() {
        return forEveryNode(RenderRules::ignoresTheThreadCount);
    }

    @TestFactory
    Stream<DynamicTest> givesTheSameBitsWithVectors() {
        return forEveryNode(RenderRules::givesTheSameBitsWithVectors);
    }

    @TestFactory
    Stream<DynamicTest> stopsSoonWhenCancelled() {
        return forEveryNode(CancellationRule::stopsSoonWhenCancelled);
    }

    private static Stream<DynamicTest> forEveryNode(Consumer<BuiltInNode> rule) {
        String only = System.getProperty("patina.only", "");
        Catalog catalog = Catalog.standard();
        return (only.isBlank() ? catalog.types().stream() : Stream.of(only.split(",")))
                .map(type -> catalog.find(type.strip())
                        .orElseThrow(() -> new AssertionError(Names.unknown("type", type, catalog.types()))))
                .filter(nodeType -> !(nodeType instanceof PassThroughNode || nodeType instanceof ExpandedNode))
                .map(nodeType -> DynamicTest.dynamicTest(nodeType.type(), () -> rule.accept(nodeType)));
    }
}
