package patina.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import patina.json.Json;
import patina.json.JsonReader;
import patina.node.BuiltInNode;
import patina.node.Input;
import patina.node.Output;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;

/** What the editor, the reference pages and graph files expect of every declaration. */
final class DeclarationRules {
    private static final String NAME = "[a-z][a-z0-9]*(-[a-z0-9]+)*";
    private static final String SENTENCE = "(?s)[^a-z\\s].*[.?]";

    private DeclarationRules() {}

    static void isWellDeclared(BuiltInNode type) {
        checkNames(List.of(type.type()));
        checkNames(type.inputs().stream().map(Input::name).toList());
        checkNames(type.outputs().stream().map(Output::name).toList());
        checkNames(type.params().stream().map(Param::name).toList());
        assertThat(type.summary()).as("summary").matches(SENTENCE);
        type.inputs()
                .forEach(input ->
                        assertThat(input.help()).as("help of " + input.name()).matches(SENTENCE));
        type.outputs()
                .forEach(port ->
                        assertThat(port.help()).as("help of " + port.name()).matches(SENTENCE));
        type.params().forEach(DeclarationRules::checkParam);
        type.versions()
                .forEach(version -> assertThat(version.change())
                        .as("change in version " + version.number())
                        .matches(SENTENCE));
        if (!type.tiles()) {
            assertThat(type.summary())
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
        ParamKind<?> kind = Extremes.perValue(param.kind());
        if (kind instanceof ParamKind.Real real) {
            checkSlider(param, real.range());
        } else if (kind instanceof ParamKind.Int whole) {
            checkSlider(param, whole.range());
        } else if (kind instanceof ParamKind.Choice<?> choice) {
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
