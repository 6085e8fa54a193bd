package patina.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PresetSummaryTest {
    @Test
    void wordsMatchAtTheirStartsAndNamesComeBeforeCategoriesAndDescriptions() {
        List<PresetSummary> presets = List.of(
                new PresetSummary("door", "Metal", "Iron bands on wood."),
                new PresetSummary("bark", "Wood", ""),
                new PresetSummary("plywood", "Other", ""),
                new PresetSummary("old-wood", "Other", ""));
        assertThat(PresetSummary.find(" WOO", presets))
                .extracting(PresetSummary::name)
                .containsExactly("old-wood", "bark", "door");
    }
}
