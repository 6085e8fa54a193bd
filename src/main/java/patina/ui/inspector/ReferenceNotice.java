package patina.ui.inspector;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import patina.graph.Node;
import patina.graph.ReferenceTypes;
import patina.ui.inspector.control.Form;
import patina.ui.session.ReferenceActions;
import patina.ui.widget.Layouts;

/** Says which graph a reference uses, with buttons to open it, to choose another and to embed it. */
final class ReferenceNotice {
    private static final double BUTTON_GAP = 6;

    private ReferenceNotice() {}

    static Region of(Form form, Node node, boolean found) {
        ReferenceActions actions = new ReferenceActions(form.session());
        Optional<String> path = ReferenceTypes.pathIn(node.type());
        FlowPane buttons = new FlowPane(BUTTON_GAP, BUTTON_GAP);
        if (path.isPresent()) {
            buttons.getChildren().add(button(form, "open-reference", "Open", () -> actions.open(node.id())));
            buttons.getChildren()
                    .add(button(form, "choose-reference", "Choose file…", () -> actions.pointElsewhere(node.id())));
        }
        Button embed = button(form, "embed-reference", "Embed a copy", () -> actions.embed(node.id()));
        embed.setDisable(!found);
        buttons.getChildren().add(embed);
        String text = path.map(file -> "This node uses the file " + file + " and follows its changes.")
                .orElse("This node uses " + node.type() + ", which comes with Patina.");
        return Layouts.styled(Layouts.stack(Layouts.note(text), buttons), "notice");
    }

    private static Button button(Form form, String id, String label, Runnable action) {
        Button button = Layouts.named(new Button(label), id);
        button.setFocusTraversable(false);
        button.setOnAction(event -> form.session().attempt(action));
        return button;
    }
}
