package patina.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import patina.json.Json;
import patina.json.JsonReader;
import patina.op.Input;
import patina.op.Kind;
import patina.op.Operator;
import patina.op.Output;
import patina.op.Param;
import patina.op.Range;

/** What the editor, the reference pages and graph files expect of every declaration. */
final class DeclarationRules {
    private static final String NAME = "[a-z][a-z0-9]*(-[a-z0-9]+)*";
    private static final String SENTENCE = "(?s)[^a-z\\s].*[.?]";

    private DeclarationRules() {}

    static void isWellDeclared(Operator operator) {
        checkNames(List.of(operator.type()));
        checkNames(operator.inputs().stream().map(Input::name).toList());
        checkNames(operator.outputs().stream().map(Output::name).toList());
        checkNames(operator.params().stream().map(Param::name).toList());
        assertThat(operator.summary()).as("summary").matches(SENTENCE);
        operator.inputs()
                .forEach(input ->
                        assertThat(input.help()).as("help of " + input.name()).matches(SENTENCE));
        operator.outputs()
                .forEach(port ->
                        assertThat(port.help()).as("help of " + port.name()).matches(SENTENCE));
        operator.params().forEach(DeclarationRules::checkParam);
        operator.versions()
                .forEach(version -> assertThat(version.change())
                        .as("change in version " + version.number())
                        .matches(SENTENCE));
        if (!operator.tiles()) {
            assertThat(operator.summary())
                    .as("summary of a node that does not tile")
                    .containsPattern("(?i)til(e|ing)|seam");
        }
    }

    private static void checkNames(List<String> names) {
        assertThat(names).doesNotHaveDuplicates();
        names.forEach(name -> assertThat(name).matches(NAME).doesNotContain("colour", "gray"));
    }

    private static <T> void checkParam(Param<T> param) {
        assertThat(param.help()).as("help of " + param).matches(SENTENCE);
        checkSurvivesSaving(param, param.defaultValue());
        param.starts().values().forEach(start -> checkSurvivesSaving(param, start));
        Kind<?> kind = Extremes.perValue(param.kind());
        if (kind instanceof Kind.Real real) {
            checkSlider(param, real.range());
        } else if (kind instanceof Kind.Whole whole) {
            checkSlider(param, whole.range());
        } else if (kind instanceof Kind.Choice<?> choice) {
            checkNames(choice.names());
        }
    }

    /** Reading also refuses a value that is out of range. */
    private static <T> void checkSurvivesSaving(Param<T> param, T value) {
        Json saved = JsonReader.parse(param.kind().write(value).toString());
        assertThat(param.kind().read(saved)).as(param + " after saving").isEqualTo(value);
    }

    private static void checkSlider(Param<?> param, Range range) {
        assertThat(List.of(range.min(), range.sliderMin(), range.sliderMax(), range.max()))
                .as("range and slider of " + param)
                .isSorted();
        assertThat(range.sliderMin()).as("slider of " + param).isLessThan(range.sliderMax());
    }
}
