package patina.ui.library;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.Network;
import patina.node.Category;
import patina.ui.canvas.GraphPanel;
import patina.ui.canvas.popup.NodeChoiceRow;
import patina.ui.command.Command;
import patina.ui.command.KeyFilters;
import patina.ui.session.EditorTheme;
import patina.ui.session.Panel;
import patina.ui.session.Session;
import patina.ui.widget.Buttons;

/**
 * The panel that lists every node type and group by family, under a search field, for the user to add to the canvas.
 */
public final class LibraryPanel implements Panel {
    private final Document document;
    private final GraphPanel canvas;
    private final TextField query = new TextField();
    private final ListView<LibraryRow> list = new ListView<>();
    private final VBox view = new VBox(query, list);
    private final Set<Category> closed = EnumSet.noneOf(Category.class);
    private final OwnGroupActions ownGroups;
    private final Runnable stopListening;
    private List<Object> listedFor = List.of();

    public LibraryPanel(Session session, GraphPanel canvas) {
        this.document = session.document();
        this.canvas = canvas;
        view.getStyleClass().add("node-library");
        query.setPromptText("Search nodes");
        // A window gives the focus to its first control, and here that would swallow the canvas's keys.
        query.setFocusTraversable(false);
        query.textProperty().addListener((property, old, text) -> {
            refresh();
            list.scrollTo(0);
            list.getSelectionModel().select(text.isBlank() ? -1 : 0);
        });
        for (Region control : List.of(query, list)) {
            KeyFilters.onKey(
                    control,
                    KeyCode.ENTER,
                    event -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                            .ifPresent(this::activate));
            KeyFilters.onKey(control, KeyCode.ESCAPE, event -> {
                query.clear();
                canvas.view().requestFocus();
            });
        }
        ownGroups = new OwnGroupActions(session, canvas.view()::requestFocus);
        view.getChildren().add(ownGroups.view());
        LibraryPictures pictures = new LibraryPictures(document);
        NodeChoiceRow.setUpList(list, query);
        list.setCellFactory(owner -> new LibraryCell(canvas, this::activate, pictures, ownGroups));
        VBox.setVgrow(list, Priority.ALWAYS);
        canvas.choices().onReload(this::refresh);
        stopListening = session.library().onChange(canvas.choices()::reload);
        document.onChange(this::follow);
        follow();
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public List<Command> commands() {
        Runnable focus = () -> {
            canvas.choices().reload();
            query.requestFocus();
            query.selectAll();
        };
        return List.of(
                Command.of(Command.Menu.ADD, "find", "Search the library", focus, "Shortcut+Shift+F")
                        .when(() -> view.getScene() != null),
                onOwnGroup("Rename the library's selected group…", ownGroups::rename),
                onOwnGroup("Delete the library's selected group", ownGroups::delete),
                Command.of(Command.Menu.ADD, "Your groups/", "Restore a deleted group…", ownGroups::showDeleted)
                        .when(() -> view.getScene() != null && ownGroups.hasDeleted()));
    }

    @Override
    public void close() {
        stopListening.run();
    }

    @Override
    public List<String> styleSheets() {
        return List.of(EditorTheme.sheet(LibraryPanel.class, "library.css"), Buttons.styleSheet());
    }

    private Command onOwnGroup(String label, Consumer<String> action) {
        Supplier<Optional<String>> selected =
                () -> OwnGroupActions.groupIn(list.getSelectionModel().getSelectedItem());
        return Command.of(
                        Command.Menu.ADD,
                        "Your groups/",
                        label,
                        () -> selected.get().ifPresent(action))
                .when(() -> view.getScene() != null && selected.get().isPresent());
    }

    private void activate(LibraryRow row) {
        if (row instanceof LibraryRow.Entry entry) {
            canvas.add(entry.choice());
        } else if (row instanceof LibraryRow.Heading heading) {
            if (!closed.remove(heading.family())) {
                closed.add(heading.family());
            }
            refresh();
            canvas.view().requestFocus();
        }
    }

    /** Refreshes the list if the graph's groups or stores have changed. No other edit affects it. */
    private void follow() {
        Graph graph = document.graph();
        Map<String, Network> offered = new HashMap<>(graph.groups());
        document.openGroup().ifPresent(offered::remove);
        List<Object> now =
                List.of(offered, document.scope(), graph.body().stores().keySet());
        if (!now.equals(listedFor)) {
            listedFor = now;
            refresh();
        }
    }

    private void refresh() {
        list.getItems().setAll(LibraryRow.of(canvas.choices().all(), query.getText(), closed));
        ownGroups.refresh();
    }
}
