package patina.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patina.testing.ManualClock;

class NextPictureTest {
    @Test
    void aChangeIsMadeOnceWithThePictureOrElseByItself() {
        ManualClock clock = new ManualClock();
        NextPicture next = new NextPicture(clock::after);
        List<String> done = new ArrayList<>();

        next.join(() -> done.add("slider"));
        done.add("drawing");
        next.shown();
        next.join(() -> done.add("alone"));
        done.add("drawn");
        clock.pause(1_000_000_000);

        assertThat(done).containsExactly("drawing", "slider", "drawn", "alone");
    }
}
