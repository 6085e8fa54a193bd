package patina.ui.widget;

import javafx.css.Styleable;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Makes rows, columns and labels, and gives controls their style classes. Spacing is in the style sheets. */
public final class Layouts {
    private Layouts() {}

    public static HBox line(Region... parts) {
        return styled(new HBox(parts), "line");
    }

    public static VBox stack(Region... parts) {
        return styled(new VBox(parts), "stack");
    }

    /** Takes the room that is left in a line, sharing it equally with others that grow. */
    public static <R extends Region> R growing(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        region.setMinWidth(0);
        region.setPrefWidth(1);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    /** A {@link #growing} control with an id. */
    public static <R extends Region> R field(R control, String id) {
        return named(growing(control), id);
    }

    /** A line that starts with a caption. */
    public static HBox row(String caption, Region... parts) {
        HBox row = line(parts);
        row.getChildren().add(0, caption(caption));
        return row;
    }

    public static Label label(String text, String styleClass) {
        return styled(new Label(text), styleClass);
    }

    public static Label caption(String text) {
        return label(text, "caption");
    }

    /** Quiet text that wraps. */
    public static Label note(String text) {
        Label note = label(text, "note");
        note.setWrapText(true);
        note.setMinHeight(Region.USE_PREF_SIZE);
        return note;
    }

    public static Label heading(String text) {
        Label heading = label(text, "heading");
        heading.setMaxWidth(Double.MAX_VALUE);
        return heading;
    }

    public static <S extends Styleable> S styled(S control, String styleClass) {
        control.getStyleClass().add(styleClass);
        return control;
    }

    public static <R extends Region> R named(R region, String id) {
        region.setId(id);
        return region;
    }
}
