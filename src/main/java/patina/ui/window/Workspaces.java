package patina.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.document.Document;

/** The tabs: the start gallery, then one for each open graph. */
final class Workspaces {
    private final TabPane tabs = new TabPane();
    private final Function<Document, Workspace> factory;
    private final Runnable changed;
    private Consumer<Workspace> closeRequest = workspace -> {};

    /** {@code changed} runs when a tab is chosen or closed, and when a graph or its renders change. */
    Workspaces(Function<Document, Workspace> factory, Runnable changed) {
        this.factory = factory;
        this.changed = changed;
        tabs.getStyleClass().add("documents");
        tabs.setFocusTraversable(false);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, before, after) -> {
            current().ifPresent(workspace -> {
                workspace.arrange();
                Platform.runLater(workspace::focus);
            });
            changed.run();
        });
        // A click on a tab leaves the keys with the canvas, or the arrows would switch tabs.
        tabs.focusedProperty()
                .addListener((property, before, after) -> current().ifPresent(Workspace::focus));
    }

    TabPane view() {
        return tabs;
    }

    void start(StartGallery gallery, Consumer<Workspace> onCloseRequest) {
        closeRequest = onCloseRequest;
        Tab start = new Tab("Start", gallery.view());
        start.setGraphic(new FontIcon(Feather.GRID));
        start.setClosable(false);
        start.setOnSelectionChanged(event -> {
            if (start.isSelected()) {
                gallery.refresh();
                Platform.runLater(() -> {
                    if (start.isSelected()) {
                        gallery.focus();
                    }
                });
            }
        });
        tabs.getTabs().add(0, start);
    }

    Optional<Workspace> current() {
        return Optional.ofNullable(tabs.getSelectionModel().getSelectedItem()).flatMap(Workspaces::of);
    }

    /** That of the {@link #current} tab. */
    Optional<Document> document() {
        return current().map(Workspace::document);
    }

    List<Workspace> all() {
        return tabs.getTabs().stream().flatMap(tab -> of(tab).stream()).toList();
    }

    Workspace add(Document document) {
        return add(document, tabs.getTabs().size());
    }

    private Workspace add(Document document, int index) {
        Workspace workspace = factory.apply(document);
        List<String> sheets = tabs.getScene().getStylesheets();
        workspace.styleSheets().stream()
                .filter(sheet -> !sheets.contains(sheet))
                .forEach(sheets::add);
        Runnable retitle = () -> workspace.tab().setText(title(document));
        retitle.run();
        document.onChange(retitle);
        document.onChange(changed);
        workspace.session().renders().onStatus(changed);
        workspace.tab().setOnCloseRequest(event -> {
            event.consume();
            closeRequest.accept(workspace);
        });
        tabs.getTabs().add(index, workspace.tab());
        show(workspace);
        return workspace;
    }

    void show(Workspace workspace) {
        tabs.getSelectionModel().select(workspace.tab());
    }

    void showStart() {
        tabs.getSelectionModel().selectFirst();
    }

    void step(int direction) {
        int index = tabs.getSelectionModel().getSelectedIndex() + direction;
        tabs.getSelectionModel().select(Math.floorMod(index, tabs.getTabs().size()));
    }

    void remove(Workspace workspace) {
        tabs.getTabs().remove(workspace.tab());
        workspace.close();
        changed.run();
    }

    /** Opens a document in the place of another's tab. */
    Workspace replace(Workspace old, Document document) {
        Workspace workspace = add(document, tabs.getTabs().indexOf(old.tab()));
        remove(old);
        return workspace;
    }

    static String title(Document document) {
        return document.name() + (document.isUnsaved() ? " •" : "");
    }

    private static Optional<Workspace> of(Tab tab) {
        return tab.getUserData() instanceof Workspace workspace ? Optional.of(workspace) : Optional.empty();
    }
}
