package patina.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.input.MouseEvent;
import patina.document.Document;
import patina.document.ExportHistory;
import patina.library.GraphSource;
import patina.node.Param;
import patina.ui.canvas.GraphPanel;
import patina.ui.command.Command;
import patina.ui.inspector.InspectorPanel;
import patina.ui.library.LibraryPanel;
import patina.ui.preview.PreviewPanel;
import patina.ui.session.Panel;
import patina.ui.session.Session;
import patina.user.Recovery;
import patina.user.Settings;

/** One open graph: its panels, side by side, in a tab. */
final class Workspace {
    private final Session session;
    private final Settings settings;
    private final Panel library;
    private final Panel canvas;
    private final List<Panel> panels;
    private final List<Command> commands;
    private final SplitPane editing = new SplitPane();
    private final SplitPane side;
    private final SplitPane whole;
    private final Tab tab = new Tab();
    private final Runnable stopRecovery;
    private final ExportHistory exports;
    private boolean fromPreset;

    Workspace(Session session, Settings settings, Recovery recovery) {
        this.session = session;
        this.settings = settings;
        exports = new ExportHistory(session.document());
        GraphPanel graph = new GraphPanel(session);
        Panel preview = new PreviewPanel(session);
        Panel inspector = new InspectorPanel(session);
        canvas = graph;
        library = new LibraryPanel(session, graph);
        panels = List.of(canvas, library, preview, inspector);
        commands = panels.stream().flatMap(panel -> panel.commands().stream()).toList();
        editing.getItems().add(canvas.view());
        side = new SplitPane(preview.view(), inspector.view());
        side.setOrientation(Orientation.VERTICAL);
        side.setMinWidth(360);
        editing.setMinWidth(400);
        library.view().setMinWidth(170);
        whole = new SplitPane(editing, side);
        whole.getStyleClass().add("workspace");
        rememberDrags(editing, SettingKeys.LIBRARY_DIVIDER);
        rememberDrags(side, SettingKeys.PREVIEW_DIVIDER);
        rememberDrags(whole, SettingKeys.SIDE_DIVIDER);
        // Left to themselves, the panes would take all of a change in the window's width from the library.
        whole.widthProperty().addListener(width -> Platform.runLater(this::arrange));
        deferUntilShown();
        tab.setUserData(this);
        stopRecovery = recovery.guard(session.document());
        arrange();
    }

    Session session() {
        return session;
    }

    Document document() {
        return session.document();
    }

    /** Notes that the graph began as the preset whose name it has. */
    void markAsPreset() {
        fromPreset = true;
    }

    /** What would open this tab again: its file, or else its preset. */
    Optional<GraphSource> source() {
        return document()
                .file()
                .map(Path::toString)
                .or(() ->
                        fromPreset ? Optional.of(GraphSource.PRESET + document().name()) : Optional.empty())
                .map(GraphSource::new);
    }

    Tab tab() {
        return tab;
    }

    List<Panel> panels() {
        return panels;
    }

    List<Command> commands() {
        return commands;
    }

    List<String> styleSheets() {
        return panels.stream().flatMap(panel -> panel.styleSheets().stream()).toList();
    }

    ExportHistory exports() {
        return exports;
    }

    /** Puts the panels as the user last had them, in whichever tab that was. */
    void arrange() {
        if (!settings.get(SettingKeys.LIBRARY_SHOWN)) {
            editing.getItems().remove(library.view());
        } else if (!editing.getItems().contains(library.view())) {
            editing.getItems().add(0, library.view());
        }
        editing.setDividerPositions(settings.get(SettingKeys.LIBRARY_DIVIDER));
        side.setDividerPositions(settings.get(SettingKeys.PREVIEW_DIVIDER));
        whole.setDividerPositions(settings.get(SettingKeys.SIDE_DIVIDER));
    }

    void focus() {
        canvas.view().requestFocus();
    }

    void close() {
        stopRecovery.run();
        panels.forEach(Panel::close);
        session.renders().close();
    }

    /**
     * Styling the panels and rendering the graph take a second or more, and a large graph needs most of the memory.
     * Only the graph in front may do so, and its first render waits until the window has laid it out.
     */
    private void deferUntilShown() {
        session.renders().pause();
        tab.selectedProperty().addListener((property, was, selected) -> {
            tab.setContent(selected || whole.getWidth() > 0 ? whole : null);
            renderIfInFront();
        });
        whole.widthProperty().addListener((property, before, after) -> {
            if (before.doubleValue() == 0) {
                Platform.runLater(this::renderIfInFront);
            }
        });
    }

    private void renderIfInFront() {
        if (tab.isSelected() && whole.getWidth() > 0) {
            session.renders().resume();
        } else {
            session.renders().pause();
        }
    }

    /** Saves a divider's place after a drag. It also moves when the window shrinks, which must not be saved. */
    private void rememberDrags(SplitPane pane, Param<Float> key) {
        pane.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress()
                    && event.getTarget() instanceof javafx.scene.Node target
                    && Stream.iterate(target, Objects::nonNull, javafx.scene.Node::getParent)
                            .anyMatch(node -> pane.equals(node.getParent())
                                    && node.getStyleClass().contains("split-pane-divider"))) {
                settings.set(key, Math.round(pane.getDividerPositions()[0] * 1000) / 1000f);
            }
        });
    }
}
