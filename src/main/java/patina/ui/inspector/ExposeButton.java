package patina.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.edit.ExposedParamEdits;
import patina.ui.inspector.control.Form;
import patina.ui.widget.Buttons;

/** Lets a node's row expose its parameter, and marks the row while it is exposed. */
final class ExposeButton {
    private final Form form;
    private final ExposedParam.Target target;
    private boolean unfolded;

    private ExposeButton(Form form, ExposedParam.Target target) {
        this.form = form;
        this.target = target;
    }

    static void addTo(ParamRow<?> row, Form form, ExposedParam.Target target) {
        ExposeButton button = new ExposeButton(form, target);
        row.offer(button::items);
        form.observe(() -> button.name().isPresent(), exposed -> {
            row.caption().pseudoClassStateChanged(PseudoClass.getPseudoClass("exposed"), exposed);
            row.caption().setGraphic(exposed ? new FontIcon(Feather.EXTERNAL_LINK) : null);
        });
        row.caption().setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                button.unfold(!button.unfolded);
            }
        });
        VBox details = form.foldOut(
                () -> button.name().filter(name -> button.unfolded),
                (name, inner) -> ParamDetails.ofExposed(inner, name, () -> button.unfold(false)));
        row.view().getChildren().add(details);
    }

    private Optional<String> name() {
        return ExposedParamEdits.setting(form.document().graph(), target).map(ExposedParam::name);
    }

    private void unfold(boolean open) {
        unfolded = open && name().isPresent();
        form.refresh();
    }

    private List<MenuItem> items() {
        Optional<String> name = name();
        if (name.isPresent()) {
            return List.of(
                    Buttons.item("Edit exposed \"" + name.get() + "\"", () -> unfold(true)),
                    Buttons.item(
                            "Stop exposing",
                            () -> form.edit("Stop exposing", graph -> ExposedParamEdits.detach(graph, target))));
        }
        List<MenuItem> items = new ArrayList<>();
        items.add(Buttons.item("Expose", () -> {
            form.edit("Expose", graph -> ExposedParamEdits.expose(graph, target));
            unfold(true);
        }));
        Graph now = form.document().graph();
        for (ExposedParam other : now.body().exposed()) {
            if (ExposedParamEdits.canJoin(now, other, target)) {
                items.add(Buttons.item(
                        "Add to \"" + other.name() + "\"",
                        () -> form.edit("Expose", graph -> ExposedParamEdits.join(graph, other.name(), target))));
            }
        }
        return items;
    }
}
