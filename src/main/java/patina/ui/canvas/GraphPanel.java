package patina.ui.canvas;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.document.InsertionPoint;
import patina.document.NodeChoice;
import patina.ui.canvas.command.AddCommands;
import patina.ui.canvas.command.EditCommands;
import patina.ui.canvas.command.FileDrop;
import patina.ui.canvas.command.NodeCommands;
import patina.ui.canvas.command.ViewCommands;
import patina.ui.canvas.gesture.LibraryDragGesture;
import patina.ui.canvas.gesture.MouseInput;
import patina.ui.canvas.painter.GraphPainter;
import patina.ui.canvas.popup.CanvasPrompts;
import patina.ui.canvas.popup.NodeChoices;
import patina.ui.canvas.popup.Popover;
import patina.ui.canvas.state.CanvasState;
import patina.ui.command.Command;
import patina.ui.session.EditorTheme;
import patina.ui.session.Panel;
import patina.ui.session.Session;

/**
 * The panel in which the user sees and edits one open graph. It joins the canvas's painter, mouse input, commands and
 * pop-ups.
 */
public final class GraphPanel implements Panel {
    private final StackPane view = new StackPane();
    private final GraphPainter painter;
    private final CanvasState state;
    private final NodeChoices choices;
    private final CanvasPrompts prompts;
    private final List<Command> commands;

    public GraphPanel(Session session) {
        painter = new GraphPainter(session);
        state = painter.state();
        choices = new NodeChoices(session);
        prompts = new CanvasPrompts(state, new Popover(view, painter), choices);
        EditCommands edits = new EditCommands(state, prompts);
        NodeCommands nodes = new NodeCommands(state, prompts);
        commands = Stream.of(edits.all(), AddCommands.of(state, prompts), nodes.all(), ViewCommands.of(state))
                .flatMap(List::stream)
                .toList();
        List<Command> forSelection = Stream.concat(nodes.forSelection().stream(), edits.forSelection().stream())
                .toList();
        new MouseInput(state, painter, prompts, forSelection).install();
        FileDrop.install(state, prompts, view);

        Breadcrumb breadcrumb = new Breadcrumb(state);
        HBox tools = new HBox(
                tool(Feather.PLUS, "Search…", "Add a node"),
                tool(Feather.SEARCH, "Find node…", "Find a node in this graph"),
                tool(Feather.GIT_MERGE, "Tidy up", "Tidy up"),
                tool(Feather.MAXIMIZE, "Fit graph", "Fit graph"));
        tools.getStyleClass().add("canvas-bar");
        tools.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        StackPane.setAlignment(breadcrumb, Pos.TOP_LEFT);
        StackPane.setAlignment(tools, Pos.TOP_RIGHT);
        view.getChildren().addAll(painter, new EmptyHint(session.document()), breadcrumb, tools);
        view.getStyleClass().add("graph-canvas");
        view.setMinSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(view.widthProperty());
        clip.heightProperty().bind(view.heightProperty());
        view.setClip(clip);
        view.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                painter.requestFocus();
            }
        });
        view.setOnKeyPressed(this::claimNavigationKey);
        painter.setFocusTraversable(true);
        state.fitAll();
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public List<Command> commands() {
        return commands;
    }

    @Override
    public List<String> styleSheets() {
        return List.of(EditorTheme.sheet(GraphPanel.class, "canvas.css"));
    }

    public NodeChoices choices() {
        return choices;
    }

    /** Adds a node after the selected one, or in a free place, and takes the keyboard focus. */
    public void add(NodeChoice choice) {
        prompts.add(choice);
        painter.requestFocus();
    }

    /** Previews where a node that is being dragged from the library would go. */
    public void dragIn(NodeChoice choice, Point2D screen) {
        Point2D at = painter.screenToLocal(screen);
        if (!painter.contains(at)) {
            state.endGesture();
            return;
        }
        state.session.attempt(() -> {
            if (state.gesture().isEmpty()) {
                state.begin(new LibraryDragGesture(state, choice));
            }
            state.gesture().ifPresent(gesture -> gesture.drag(at));
        });
    }

    /** Ends a {@link #dragIn}, and adds nothing. */
    public void cancelDragIn() {
        state.endGesture();
    }

    /** Ends a {@link #dragIn}. Away from the canvas it adds nothing. */
    public void drop(NodeChoice choice, Point2D screen) {
        Point2D at = painter.screenToLocal(screen);
        state.endGesture();
        if (painter.contains(at)) {
            prompts.add(choice, new InsertionPoint.Dropped(state.view.toCanvas(at)));
            painter.requestFocus();
        }
    }

    /** Consumes arrow keys and Tab, which would otherwise switch the window's tabs or move the focus away. */
    private void claimNavigationKey(KeyEvent event) {
        if (painter.isFocused() && (event.getCode().isNavigationKey() || event.getCode() == KeyCode.TAB)) {
            event.consume();
        }
    }

    private Button tool(Feather icon, String label, String help) {
        Command command = commands.stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        Button button = new Button("", new FontIcon(icon));
        button.setTooltip(new Tooltip(help + " (" + command.keys().get(0).getDisplayText() + ")"));
        button.setFocusTraversable(false);
        button.setOnAction(event -> state.session.attempt(command.action()));
        return button;
    }
}
