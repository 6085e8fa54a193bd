package patina.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import patina.json.Json;

class EnvironmentTest {
    private static final class Sample extends NodeType {
        final Param<Float> given = real("given", 0.5f, range(0, 1), "");
        final Param<Integer> bad = integer("bad", 2, range(0, 9), "");
        final Param<Boolean> cleared = toggle("cleared", true, "");
        final Param<String> missing = text("missing", "none", "");

        Sample() {
            super("sample", Category.COMBINE, "");
        }
    }

    @Test
    void missingNullAndBadValuesTakeTheirDefaultsAndOnlyBadOnesAreErrors() {
        Sample type = new Sample();
        Map<String, Json> params = Map.of("given", Json.of("0.25"), "bad", Json.of(10), "cleared", new Json.Null());

        Values values = Environment.NONE.resolve(type, 2, params);

        assertThat(values.get(type.given)).isEqualTo(0.25f);
        assertThat(values.get(type.bad)).isEqualTo(2);
        assertThat(values.get(type.cleared)).isTrue();
        assertThat(values.get(type.missing)).isEqualTo("none");
        assertThat(values.version()).isEqualTo(2);
        assertThat(values.errors()).isEqualTo(Map.of("bad", "10 is out of range: it must be from 0 to 9"));
    }
}
