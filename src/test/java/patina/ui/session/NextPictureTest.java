package patina.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import patina.ui.Fx;

class NextPictureTest {
    @Test
    void aChangeIsMadeOnceWithThePictureOrElseByItself() throws Exception {
        FxToolkit.registerPrimaryStage();
        NextPicture next = new NextPicture();
        List<String> done = new CopyOnWriteArrayList<>();

        Fx.run(() -> {
            next.join(() -> done.add("slider"));
            done.add("drawing");
            next.shown();
            done.add("drawn");
            next.join(() -> done.add("alone"));
        });

        Fx.await("it has given up on a picture", () -> done.contains("alone"));
        assertThat(done).containsExactly("drawing", "slider", "drawn", "alone");
    }
}
