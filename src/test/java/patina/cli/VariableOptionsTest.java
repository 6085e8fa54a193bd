package patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.codec.ImageReader;
import patina.testing.Expect;
import patina.testing.Graphs;

/** {@code --set} and {@code --look}, on graphs with variables. */
class VariableOptionsTest {
    private static final String TEXT =
            Graphs.text("{'id': 'paint', 'type': 'flat', 'params': {'color': '=rgb(age, 0, 1)'}}", """
            'params': [{'name': 'age', 'value': 0.2, 'range': [0, 1]}, {'name': 'tint', 'targets': ['paint.color']}],
            'looks': {'ruined': {'age': 1}, 'mossy': {'age': 0.6, 'tint': '=rgb(0, age, 0)'}}""");

    private StringWriter out = new StringWriter();
    private StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set age=0.8                      | 0.8 | 0   | 1
            --set age==age*2                   | 0.4 | 0   | 1
            --set paint.color==rgb(age*2,0,0)  | 0.4 | 0   | 0
            --set tint==rgb(1,0,age)           | 1   | 0   | 0.2
            --look ruined                      | 1   | 0   | 1
            --look Mossy                       | 0   | 0.6 | 0
            --set age=0.4 --look mossy         | 0   | 0.4 | 0
            """)
    void theOptionsSetVariablesAndSetWinsOverALook(String options, double red, double green, double blue)
            throws IOException {
        Path file = folder.resolve("a.png");

        assertThat(run(TEXT, "render --node paint --depth 16 " + options, "-o", file.toString()))
                .isZero();

        assertThat(err.toString()).isEmpty();
        Expect.color(ImageReader.read(file), red, green, blue, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --look new                | unknown look "new"; the looks are: ruined, mossy
            --set age=2               | parameter "age": 2 is out of range: it must be from 0 to 1
            --set agee=1              | did you mean "age"?
            --set paint.color==1+agee | node "paint": parameter "color": column 4 of "=1+agee"
            """)
    void aBadValueOrLookIsAnErrorThatNamesIt(String options, String message) throws IOException {
        assertThat(run(TEXT, "profile " + options)).isEqualTo(1);

        assertThat(err.toString()).contains("g.json", message);
    }

    @Test
    void checkVerifiesLooks() throws IOException {
        assertThat(run(TEXT, "check")).isZero();
        assertThat(run(TEXT.replace("0.6", "6"), "check")).isEqualTo(1);
        assertThat(err.toString()).contains("look \"mossy\": parameter \"age\": 6 is out of range");
    }

    @Test
    void kernelEvaluatesABlurInsideAGroupWithTheGroupsVariables() throws IOException {
        String text = Graphs.text(
                "{'id': 'u', 'type': 'group:g', 'params': {'reach': '=far / 2'}}",
                "'params': [{'name': 'far', 'value': 0.5}]",
                """
                'groups': {'g': {'params': [{'name': 'reach', 'value': 0.1}], 'nodes': [
                  {'id': 'b', 'type': 'bokeh-blur', 'params': {'radius': '=reach'}},
                  {'id': 'o', 'type': 'output'}]}}""");
        assertThat(run(text.replace("\"=reach\"", "0.25"), "kernel --node u/b")).isZero();
        String expected = out.toString();

        assertThat(run(text, "kernel --node u/b")).isZero();

        assertThat(out.toString()).isEqualTo(expected);
    }

    private int run(String graph, String line, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("g.json"), graph);
        out = new StringWriter();
        err = new StringWriter();
        String[] args = Stream.of(line.split(" "), more, new String[] {file.toString()})
                .flatMap(Stream::of)
                .toArray(String[]::new);
        return new Cli(new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false), graphs -> 1)
                .run(args);
    }
}
