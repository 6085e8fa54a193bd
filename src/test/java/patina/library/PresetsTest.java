package patina.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import patina.codec.ImageReader;
import patina.eval.Evaluator;
import patina.eval.GraphOutput;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.eval.TextureCache;
import patina.graph.AvailableTypes;
import patina.graph.Dependencies;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.GroupUse;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.graph.io.GraphFile;
import patina.graph.io.GraphWriter;
import patina.json.Json;
import patina.layout.NodeShape;
import patina.node.Param;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.testing.Expect;
import patina.testing.Generated;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.MemoryBudget;

/** What holds for every preset and group that comes with Patina. */
class PresetsTest {
    private static final Path FOLDER = Path.of("presets");
    private static final List<Path> PRESETS = Generated.filesIn(FOLDER, ".json");
    private static final List<Path> GROUPS = Generated.filesIn(FOLDER.resolve("groups"), ".json");
    private static final Set<Role> FULL_MATERIAL =
            Set.of(Role.COLOR, Role.NORMAL, Role.ROUGHNESS, Role.HEIGHT, Role.OCCLUSION);

    @Test
    void thereAreTwoDozenPresetsAndMostAreFullMaterials() {
        assertThat(ShippedGraphs.PRESETS.names()).hasSameSizeAs(PRESETS).hasSizeGreaterThanOrEqualTo(24);
        assertThat(materials()).hasSizeGreaterThanOrEqualTo(18);
    }

    @Test
    void eachPresetHasACategory() {
        assertThat(ShippedGraphs.PRESETS.names())
                .allMatch(name -> ShippedGraphs.PRESETS.category(name).isPresent(), "has a \"_category\"");
    }

    @Test
    void noPresetTakesTheNameOfARetiredOne() {
        assertThat(ShippedGraphs.PRESETS.namesWithRetired()).doesNotHaveDuplicates();
    }

    @TestFactory
    Stream<DynamicTest> isSavedAsTheEditorWouldSaveIt() {
        return forEach(
                all(), file -> assertThat(Files.readString(file)).isEqualTo(GraphWriter.write(GraphFile.read(file))));
    }

    @TestFactory
    Stream<DynamicTest> hasNoProblemsAndNothingUnused() {
        return forEach(all(), file -> {
            Graph graph = GraphFile.read(file);
            assertThat(Graphs.problems(graph)).isEmpty();
            List<String> outputs = outputs(graph).map(Node::id).toList();
            assertThat(new Dependencies(graph.body()).upstream(outputs))
                    .containsAll(graph.body().nodes().keySet());
            assertThat(GroupUse.neededBy(graph.body(), graph.groups())).hasSameSizeAs(graph.groups());
        });
    }

    @TestFactory
    Stream<DynamicTest> isLaidOutWithoutOverlaps() {
        return forEach(all(), file -> {
            Graph graph = GraphFile.read(file);
            assertThat(graph.nodes()).allMatch(node -> node.at().isPresent(), "has a place");
            checkApart(NodeShape.allOf(graph).values().stream()
                    .map(NodeShape::bounds)
                    .toList());
            checkApart(graph.body().frames().stream().map(Frame::bounds).toList());
        });
    }

    @TestFactory
    Stream<DynamicTest> explainsItselfAndOffersParameters() {
        return forEach(all(), file -> {
            Graph graph = GraphFile.read(file);
            Network body = graph.body();
            assertThat(body.description()).endsWith(".");
            assertThat(body.frames())
                    .isNotEmpty()
                    .noneMatch(frame -> frame.title().isBlank());
            assertThat(body.frames()).anyMatch(frame -> !frame.text().isBlank());
            assertThat(AvailableTypes.of(graph).exposedBy(body)).isNotEmpty();
        });
    }

    @TestFactory
    Stream<DynamicTest> rendersWithEachExposedNumberAtBothEnds() {
        return forEach(all(), file -> {
            Graph graph = GraphFile.read(file).withSize(Size.square(32));
            Evaluator evaluator = new Evaluator(new TextureCache(new MemoryBudget(16 << 20)));
            assertThat(render(graph, evaluator)).isNotEmpty();
            for (Param<?> param : AvailableTypes.of(graph).exposedBy(graph.body())) {
                for (Json end : ends(param)) {
                    Graph changed = graph.withBody(graph.body().withExposedValues(Map.of(param.name(), end)));
                    assertThat(Graphs.problems(changed))
                            .as("%s = %s", param, end)
                            .isEmpty();
                    assertThat(render(changed, evaluator))
                            .allMatch(map -> map.size().equals(graph.size()));
                }
            }
        });
    }

    /** The height speaks for the normal map, which rightly flips where a groove lies on the seam. */
    @TestFactory
    Stream<DynamicTest> materialsAreSeamless() {
        return forEach(materials(), file -> {
            Graph graph = GraphFile.read(file).withSize(Size.square(240));
            GraphOutputs maps = Plan.of(graph, FOLDER).outputs();
            List<OutputPort> wanted = maps.all().stream()
                    .filter(map -> map.role() != Role.NORMAL)
                    .map(GraphOutput::port)
                    .toList();
            switch (tiling(graph)) {
                case "xy" -> render(graph, wanted, Evaluator.oneOff()).forEach(Expect::seamless);
                case "x" -> render(graph, wanted, Evaluator.oneOff()).forEach(Expect::seamlessAlongX);
                case "none" -> {
                    GraphOutput opacity = maps.byRole().get(Role.OPACITY);
                    assertThat(opacity).as("the opacity of a decal").isNotNull();
                    render(graph, List.of(opacity.port()), Evaluator.oneOff()).forEach(PresetsTest::checkCutOut);
                }
                default -> fail("\"_tiles\" must be \"xy\", \"x\" or \"none\"");
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> groupsAreSeamlessOnAnOblongTexture() {
        return forEach(GROUPS, file -> {
            Graph graph = GraphFile.read(file).withSize(new Size(240, 160));
            render(graph, Evaluator.oneOff()).forEach(Expect::seamless);
        });
    }

    @TestFactory
    Stream<DynamicTest> carriesTheShippedGroupsUnchanged() {
        return forEach(
                all(),
                file -> GraphFile.read(file).groups().forEach((name, copy) -> {
                    if (ShippedGraphs.GROUPS.names().contains(name)) {
                        assertThat(copy)
                                .withFailMessage("its copy of the group \"%s\" differs from the shipped one", name)
                                .isEqualTo(ShippedGraphs.GROUPS.read(name).body());
                    }
                }));
    }

    @Test
    void eachPresetHasItsGalleryPicture() {
        List<Path> pictures = Generated.filesIn(FOLDER.resolve("pictures"), ".png");
        assertThat(pictures.stream().map(GraphFile::nameOf))
                .as("run docs/gallery.sh")
                .hasSameElementsAs(ShippedGraphs.PRESETS.names());
        assertThat(pictures).allMatch(file -> ImageReader.read(file).size().equals(Size.square(256)));
        assertThat(ShippedGraphs.PRESETS.names())
                .allMatch(name -> ShippedGraphs.PRESETS.picture(name).isPresent());
    }

    @Test
    void eachGroupHasItsLibraryPicture() {
        List<Path> pictures = Generated.filesIn(FOLDER.resolve("groups/pictures"), ".png");
        assertThat(pictures.stream().map(GraphFile::nameOf))
                .as("run docs/group-pictures.sh")
                .hasSameElementsAs(ShippedGraphs.GROUPS.names());
        assertThat(pictures).allMatch(file -> ImageReader.read(file).size().equals(Size.square(192)));
    }

    /** The axes along which a preset says that it tiles. */
    private static String tiling(Graph graph) {
        return graph.body().extra().get("_tiles") instanceof Json.Text text ? text.value() : "xy";
    }

    /** A decal shows something, and ends before the edges of its picture. */
    private static void checkCutOut(Texture opacity) {
        int last = opacity.width() - 1;
        assertThat(opacity.pixel(last / 2, last / 2).red())
                .as("opacity in the middle")
                .isPositive();
        assertThat(IntStream.rangeClosed(0, last)
                        .boxed()
                        .flatMap(i -> Stream.of(
                                opacity.pixel(i, 0),
                                opacity.pixel(i, last),
                                opacity.pixel(0, i),
                                opacity.pixel(last, i))))
                .allMatch(pixel -> pixel.red() == 0, "is clear at the edge");
    }

    private static List<Path> all() {
        return Stream.concat(PRESETS.stream(), GROUPS.stream()).toList();
    }

    private static List<Path> materials() {
        return PRESETS.stream()
                .filter(file -> Plan.of(GraphFile.read(file), FOLDER)
                        .outputs()
                        .byRole()
                        .keySet()
                        .containsAll(FULL_MATERIAL))
                .toList();
    }

    private static Stream<Node> outputs(Graph graph) {
        return graph.body().ofType(OutputNode.TYPE).stream();
    }

    private static List<Json> ends(Param<?> param) {
        return param.kind()
                .numberRange()
                .map(range -> List.of(Json.of(range.min()), Json.of(range.max())))
                .orElse(List.of());
    }

    private static List<Texture> render(Graph graph, Evaluator evaluator) {
        return render(
                graph, outputs(graph).map(node -> OutputPort.of(node.id())).toList(), evaluator);
    }

    private static List<Texture> render(Graph graph, List<OutputPort> wanted, Evaluator evaluator) {
        return evaluator.renderAll(
                Plan.of(graph, FOLDER), wanted, new RenderContext(graph.size(), NodeRig.WORKERS), share -> {});
    }

    private static void checkApart(List<Rect> parts) {
        for (int i = 0; i < parts.size(); i++) {
            assertThat(parts.subList(0, i)).as("what overlaps %s", parts.get(i)).noneMatch(parts.get(i)::overlaps);
        }
    }

    private static Stream<DynamicTest> forEach(List<Path> files, ThrowingConsumer<Path> rule) {
        return DynamicTest.stream(
                files.stream().filter(file -> Generated.isChosen(GraphFile.nameOf(file))), GraphFile::nameOf, rule);
    }
}
