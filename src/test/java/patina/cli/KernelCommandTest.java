package patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.json.Json;
import patina.json.JsonReader;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class KernelCommandTest {
    private static final String TEXT = Graphs.text("""
            {'id': 'clouds', 'type': 'noise'},
            {'id': 'disc', 'type': 'bokeh-blur', 'inputs': {'image': 'clouds'}, 'params': {'radius': 0.125}},
            {'id': 'unwired', 'type': 'profile-blur', 'params': {'radius': 0.125}},
            {'id': 'empty', 'type': 'profile-blur', 'params': {'profile': {'points': [[0, 0], [1, 0]]}}},
            {'id': 'lens', 'type': 'group:lens', 'params': {'spread': 0.125}}
            """, """
            'groups': {'lens': {'params': [{'name': 'spread', 'targets': ['inner.radius']}], 'nodes': [
                {'id': 'in', 'type': 'noise'},
                {'id': 'inner', 'type': 'bokeh-blur', 'inputs': {'image': 'in'}},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'inner'}}]}}
            """);

    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {}

    private record Component(double[] real, double[] imaginary, double a, double b) {
        double at(int x, int y) {
            return a * (real[x] * real[y] - imaginary[x] * imaginary[y])
                    + b * (real[x] * imaginary[y] + imaginary[x] * real[y]);
        }
    }

    @BeforeEach
    void writeGraph() throws IOException {
        Files.writeString(folder.resolve("g.json"), TEXT);
    }

    @ParameterizedTest
    @CsvSource({"disc, bokeh-blur, 5", "lens/inner, bokeh-blur, 5", "unwired, profile-blur, 8"})
    void theKernelSumsToOneAndIsWhatTheNodeMakesOfADot(String path, String type, int count) {
        List<Component> components = components("--node " + path + " --size 40");

        Texture dot = NodeRig.node(type)
                .set("radius", 0.125)
                .set("space", "data")
                .input("image", Pictures.of(40, 40, Channels.GREY, (x, y, plane) -> x == 20 && y == 20 ? 1 : 0))
                .render();
        int side = components.get(0).real().length;
        assertThat(side).isOdd();
        assertThat(components).hasSize(count).allMatch(c -> c.real().length == side && c.imaginary().length == side);
        double sum = 0;
        for (int i = 0; i < side * side; i++) {
            int x = i % side;
            int y = i / side;
            double weight = components.stream().mapToDouble(c -> c.at(x, y)).sum();
            assertThat((double) Pictures.at(dot, 20 + x - side / 2, 20 + y - side / 2, 0))
                    .isCloseTo(Math.max(0, weight), within(1.0 / 32767));
            sum += weight;
        }
        assertThat(sum).isCloseTo(1, within(1e-9));
    }

    @Test
    void aRadiusSetToZeroIsOneTapOfWeightOne() {
        List<Component> components = components("--node disc --set disc.radius=0 --json");

        assertThat(components).allMatch(component -> component.real().length == 1);
        assertThat(components.stream().mapToDouble(c -> c.at(0, 0)).sum()).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"--glsl, vec2", "--hlsl, float2"})
    void aShaderHoldsTheSameWeightsAndTaps(String option, String pairType) {
        List<Component> components = components("--node disc --size 40");
        int reach = components.get(0).real().length / 2;
        List<Float> wanted = new ArrayList<>();
        components.forEach(c -> wanted.addAll(List.of((float) c.a(), (float) c.b())));
        for (Component component : components) {
            for (int tap = reach; tap <= 2 * reach; tap++) {
                wanted.addAll(
                        List.of((float) component.real()[tap], (float) component.imaginary()[tap]));
            }
        }

        String shader = run("--node disc --size 40 " + option).out();

        assertThat(shader).contains("COMPONENTS = 5;", "REACH = " + reach + ";").doesNotContain("$");
        assertThat(Pattern.compile("(?m)^ +" + pairType + "\\((\\S+), (\\S+)\\),?$")
                        .matcher(shader)
                        .results()
                        .flatMap(pair -> Stream.of(pair.group(1), pair.group(2)))
                        .map(Float::valueOf))
                .containsExactlyElementsOf(wanted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --node clouds                    | 1 | node "clouds": its type is noise, and only bokeh-blur
            --node disk                      | 1 | unknown node "disk"; did you mean "disc"?
            --node disc/inner                | 1 | "disc" is not a group
            --node lens/outer                | 1 | unknown node "outer"
            --node empty                     | 1 | node "empty": "profile" has no weight
            --node disc --set disc.radius=no | 1 | radius
            --node disc --glsl --json        | 2 | only one of
            --glsl                           | 2 | --node
            """)
    void aMistakeIsNamedAndPrintsNoKernel(String options, int status, String message) {
        Run run = run(options);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    private List<Component> components(String options) {
        Run run = run(options);
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        return ((Json.Array) field(JsonReader.parse(run.out()), "components"))
                .items().stream()
                        .map(json -> new Component(
                                numbers(field(json, "real")),
                                numbers(field(json, "imaginary")),
                                number(field(json, "real-weight")),
                                number(field(json, "imaginary-weight"))))
                        .toList();
    }

    private static Json field(Json object, String name) {
        return ((Json.Obj) object).fields().get(name);
    }

    private static double[] numbers(Json list) {
        return ((Json.Array) list)
                .items().stream().mapToDouble(KernelCommandTest::number).toArray();
    }

    private static double number(Json json) {
        return ((Json.Num) json).value().doubleValue();
    }

    private Run run(String options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(
                        Stream.of("kernel", folder.resolve("g.json").toString()), Stream.of(options.split(" ")))
                .toArray(String[]::new);
        Terminal terminal = new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false);
        return new Run(new Cli(terminal, graphs -> 1).run(args), out.toString(), err.toString());
    }
}
