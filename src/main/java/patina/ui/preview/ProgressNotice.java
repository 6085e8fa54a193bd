package patina.ui.preview;

import java.util.OptionalDouble;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.StackPane;
import patina.ui.widget.Layouts;

/** The label over the preview that says how far a long render has come. */
final class ProgressNotice {
    private static final int MARGIN = 6;

    private final ProgressBar bar = new ProgressBar(0);
    private final Label label = Layouts.styled(new Label("", bar), "chip");

    ProgressNotice() {
        label.setId("preview-progress");
        label.setMouseTransparent(true);
        label.setVisible(false);
        StackPane.setAlignment(label, Pos.TOP_RIGHT);
        StackPane.setMargin(label, new Insets(MARGIN));
    }

    Label view() {
        return label;
    }

    void show(OptionalDouble share) {
        label.setVisible(share.isPresent());
        bar.setProgress(share.orElse(0));
        label.setText("Rendering " + (int) (100 * share.orElse(0)) + "%");
    }
}
