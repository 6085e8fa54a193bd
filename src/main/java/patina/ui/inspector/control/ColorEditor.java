package patina.ui.inspector.control;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import patina.document.Document;
import patina.document.EditableValue;
import patina.graph.GraphException;
import patina.graph.Node;
import patina.json.Json;
import patina.node.ParamKind;
import patina.texture.Rgba;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;
import patina.ui.widget.Swatches;

/** A swatch that unfolds a picker, the colour in hexadecimal, and an eyedropper for the preview. */
final class ColorEditor {
    private ColorEditor() {}

    static Region of(Form form, String id, EditableValue<Rgba> editable) {
        Button swatch = Layouts.field(new Button(), id + "-swatch");
        swatch.getStyleClass().setAll("swatch");
        swatch.setFocusTraversable(false);
        swatch.setAccessibleText("Colour picker");
        form.observe(editable::get, color -> swatch.setBackground(Swatches.of(color)));
        Buttons.explain(swatch, "Show or hide the colour picker");
        TextField hex = TextFields.line(
                form,
                () -> Swatches.hex(editable.get()),
                text -> parse(text)
                        .ifPresentOrElse(
                                editable::set,
                                () -> form.refuse("\"" + text + "\" is not a colour: type one such as #b5651d")));
        VBox view = Layouts.stack(Layouts.line(
                swatch, Layouts.named(Layouts.styled(hex, "hex"), id + "-hex"), eyedropper(form, id, editable)));
        AtomicBoolean open = new AtomicBoolean();
        VBox picker = form.foldOut(
                () -> Optional.of(editable).filter(color -> open.get()),
                (color, inner) -> new ColorSquare(inner, id, color).view());
        swatch.setOnAction(event -> {
            open.set(!open.get());
            form.refresh();
        });
        view.getChildren().add(Layouts.styled(picker, "picker"));
        return view;
    }

    /** Three, six or eight hexadecimal digits, with or without the #. */
    static Optional<Rgba> parse(String text) {
        String digits = text.strip().replaceFirst("^#", "");
        String full = digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits;
        return full.matches("(\\p{XDigit}{2}){3,4}")
                ? Optional.of(new ParamKind.Color().read(Json.of("#" + full)))
                : Optional.empty();
    }

    private static Region eyedropper(Form form, String id, EditableValue<Rgba> editable) {
        ObjectProperty<@Nullable Consumer<Rgba>> request = form.session().colorRequest();
        Document document = form.document();
        List<String> selected = document.edited().map(Node::id).stream().toList();
        List<String> scope = document.scope();
        // The request outlives this control, so that another node can be selected to pick from its picture.
        Consumer<Rgba> mine = color -> form.session().attempt(() -> {
            if (!document.scope().equals(scope)
                    || selected.stream()
                            .anyMatch(node -> document.graph().find(node).isEmpty())) {
                throw new GraphException("The colour was not used, because its node is no longer on the canvas.");
            }
            editable.set(color);
            if (!document.edited().map(Node::id).stream().toList().equals(selected)) {
                document.select(selected);
            }
        });
        ToggleButton button = Buttons.toggle(
                id + "-eyedropper",
                Feather.CROSSHAIR,
                "Pick a colour from the preview. Select another node first to pick from its picture.",
                () -> request.set(mine.equals(request.get()) ? null : mine));
        InvalidationListener follow = changed -> button.setSelected(mine.equals(request.get()));
        request.addListener(follow);
        form.onClose(() -> request.removeListener(follow));
        return button;
    }
}
