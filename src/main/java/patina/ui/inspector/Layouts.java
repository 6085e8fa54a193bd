package patina.ui.inspector;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The few arrangements that the inspector is made of. Their spacing is in the style sheet. */
final class Layouts {
    private Layouts() {}

    static HBox line(Region... parts) {
        return styled(new HBox(parts), "line");
    }

    static VBox stack(Region... parts) {
        return styled(new VBox(parts), "stack");
    }

    /** Takes the room that is left in a line, sharing it equally with others that grow. */
    static <R extends Region> R growing(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        region.setMinWidth(0);
        region.setPrefWidth(1);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    static Label caption(String text) {
        return styled(new Label(text), "caption");
    }

    /** Quiet text that wraps. */
    static Label note(String text) {
        Label note = styled(new Label(text), "note");
        note.setWrapText(true);
        note.setMinHeight(Region.USE_PREF_SIZE);
        return note;
    }

    static Label heading(String text) {
        Label heading = styled(new Label(text), "heading");
        heading.setMaxWidth(Double.MAX_VALUE);
        return heading;
    }

    static <R extends Region> R styled(R region, String styleClass) {
        region.getStyleClass().add(styleClass);
        return region;
    }

    static <R extends Region> R named(R region, String id) {
        region.setId(id);
        return region;
    }
}
