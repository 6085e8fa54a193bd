package patina.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class InliningBanTest {
    @Test
    void hotSpotTakesTheDirective() {
        assertThat(InliningBan.impose(List.of(Simd.vector().orElseThrow().mixes())))
                .isTrue();
    }

    @Test
    void theDirectiveNamesPackagesThatExist() {
        assertThat(InliningBan.CALLING_PACKAGES)
                .allSatisfy(name ->
                        assertThat(Path.of("src/main/java/patina", name)).isDirectory());
    }
}
