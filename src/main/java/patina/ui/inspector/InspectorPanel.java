package patina.ui.inspector;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import patina.document.Document;
import patina.document.EditableValue;
import patina.graph.Graph;
import patina.graph.Node;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;
import patina.ui.command.Command;
import patina.ui.command.PointKeys;
import patina.ui.inspector.control.FieldTraversal;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.ParamEditors;
import patina.ui.session.EditorTheme;
import patina.ui.session.Panel;
import patina.ui.session.Session;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The panel that shows the parameters of the selected node, or of the graph while no node is selected. */
public final class InspectorPanel implements Panel {
    private final Document document;
    private final Form form;
    private final FieldTraversal traversal;
    private final VBox page = Layouts.styled(new VBox(), "page");
    private final ScrollPane view = Layouts.styled(new ScrollPane(page), "inspector");

    /** What decides which controls the page has. They are rebuilt only when it changes, never during a drag. */
    private record Subject(
            List<String> scope,
            Optional<String> group,
            Optional<String> id,
            Optional<String> type,
            List<?> params,
            Optional<String> summary) {}

    public InspectorPanel(Session session) {
        document = session.document();
        form = new Form(session);
        traversal = new FieldTraversal(page);
        view.setId("inspector");
        view.setAccessibleText("Inspector");
        // A scroll pane keeps its content as one picture, and would redraw every control for each step of one slider.
        view.skinProperty().addListener(skin -> view.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        view.setFitToWidth(true);
        view.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::finishTyping);
        view.setFocusTraversable(false);
        page.addEventHandler(MouseEvent.MOUSE_PRESSED, this::takeFocus);
        page.addEventHandler(KeyEvent.KEY_PRESSED, this::ignoreDelete);
        view.setFitToHeight(true);
        page.setMinHeight(Region.USE_PREF_SIZE);
        Graph opened = document.root();
        form.section(page, this::subject, (subject, inner) -> {
            view.setVvalue(0);
            return document.edited().map(node -> NodePage.of(inner, node)).orElseGet(() -> GraphPage.of(inner, opened));
        });
        form.onClose(document.onChange(form::refresh));
        form.onClose(session.renders().onStatus(form::refresh));
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public List<Command> commands() {
        return List.of(
                Command.of(Command.Menu.NODE, "Parameters", "Reset parameters", this::resetParameters)
                        .when(() -> document.edited()
                                .filter(node -> !node.params().isEmpty())
                                .isPresent()),
                Command.of(
                        Command.Menu.NODE, "Parameters", "Roll another seed", () -> ParamEditors.reroll(seed()), "F5"),
                Command.of(Command.Menu.NODE, "Parameters", "Try seeds", this::trySeeds, "Shift+F5"),
                Command.of(Command.Menu.EDIT, "Graph", "Go to the inspector or back", traversal::enterOrLeave, "F6"),
                Command.of(Command.Menu.EDIT, "Graph", "Graph settings", () -> document.select(List.of()), "F4"));
    }

    @Override
    public List<String> styleSheets() {
        return List.of(Buttons.styleSheet(), EditorTheme.sheet(InspectorPanel.class, "inspector.css"));
    }

    @Override
    public void close() {
        form.close();
    }

    private Subject subject() {
        Optional<Node> node = document.edited();
        List<?> params = document.editedType().stream()
                .flatMap(type -> type.params().stream())
                .map(param -> List.of(param.name(), param.kind(), param.defaultValue()))
                .toList();
        return new Subject(
                document.scope(),
                document.openGroup(),
                node.map(Node::id),
                node.map(Node::type),
                params,
                document.editedType().map(NodeType::summary));
    }

    /** Commits typed text at a press outside its field. Buttons take no focus, so the field would not notice. */
    private void finishTyping(MouseEvent press) {
        if (view.getScene().getFocusOwner() instanceof TextInputControl field && !isInside(press, field)) {
            PointKeys.releaseFocus(view);
        }
    }

    /** A press that no control has used gives the page the focus, unless it is in the editor that has it. */
    private void takeFocus(MouseEvent press) {
        if (!page.isFocusWithin() || !isInside(press, view.getScene().getFocusOwner())) {
            page.requestFocus();
        }
        // Otherwise the scroll pane would take the focus.
        press.consume();
    }

    /** Other keys still run their commands, but Delete on the page must not remove the node that it shows. */
    private void ignoreDelete(KeyEvent key) {
        if (page.equals(key.getTarget()) && (key.getCode() == KeyCode.DELETE || key.getCode() == KeyCode.BACK_SPACE)) {
            key.consume();
        }
    }

    private static boolean isInside(MouseEvent press, javafx.scene.Node control) {
        return control.contains(control.sceneToLocal(press.getSceneX(), press.getSceneY()));
    }

    /** Opens the sheet of the page's seed, or else that of the graph's. */
    private void trySeeds() {
        if (sheetOpener().isEmpty() && document.scope().isEmpty()) {
            document.select(List.of());
        }
        sheetOpener()
                .ifPresentOrElse(
                        opener -> {
                            traversal.goTo(opener);
                            opener.fire();
                        },
                        () -> form.refuse("Select a node that has a seed, or leave the group to try the graph's."));
    }

    private Optional<ToggleButton> sheetOpener() {
        return page.lookupAll("." + SeedSheet.OPENER).stream()
                .filter(opener -> Stream.iterate(opener, Objects::nonNull, javafx.scene.Node::getParent)
                        .allMatch(javafx.scene.Node::isVisible))
                .map(ToggleButton.class::cast)
                .findFirst();
    }

    private void resetParameters() {
        document.edited()
                .ifPresent(node -> form.edit("Reset parameters", graph -> graph.with(node.withParams(Map.of()))));
    }

    /** The edited node's seed if it has one, and otherwise the graph's. */
    @SuppressWarnings("unchecked") // A seed is an integer.
    private EditableValue<Integer> seed() {
        return document.editedType().stream()
                .flatMap(type -> type.params().stream())
                .filter(param -> param.kind() instanceof ParamKind.Seed)
                .findFirst()
                .map(param -> EditableValue.of(
                        document, document.edited().orElseThrow().id(), (Param<Integer>) param))
                .orElseGet(() -> GraphPage.seed(document));
    }
}
