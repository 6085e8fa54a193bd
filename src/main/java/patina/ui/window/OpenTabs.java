package patina.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patina.document.Document;
import patina.file.FileException;
import patina.graph.GraphException;
import patina.layout.AutoLayout;
import patina.library.GraphSource;
import patina.user.Settings;

/** Keeps the list of open graphs in the settings, and opens them again at the next start. */
final class OpenTabs {
    private final Workspaces workspaces;
    private final FileActions fileActions;
    private final Settings settings;
    private final StatusBar status;
    private boolean following;

    OpenTabs(Workspaces workspaces, FileActions fileActions, Settings settings, StatusBar status) {
        this.workspaces = workspaces;
        this.fileActions = fileActions;
        this.settings = settings;
        this.status = status;
    }

    /** Opens the graphs of the last run, and tells of those that cannot be opened. True if one is in front. */
    boolean restore() {
        List<String> graphs = settings.texts(SettingKeys.OPEN_TABS);
        int frontNumber = settings.get(SettingKeys.FRONT_TAB);
        List<String> failures = new ArrayList<>();
        Optional<Workspace> front = Optional.empty();
        for (int i = 0; i < graphs.size(); i++) {
            try {
                Workspace workspace = open(new GraphSource(graphs.get(i)));
                if (i + 1 == frontNumber) {
                    front = Optional.of(workspace);
                }
            } catch (FileException | GraphException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        front.ifPresent(workspaces::show);
        if (!failures.isEmpty()) {
            status.refuse("Not opened again: " + String.join("; ", failures));
        }
        return front.isPresent();
    }

    /** From now on the settings follow the tabs, so that they also return after a crash. */
    void start() {
        following = true;
        update();
    }

    /** Call it before the window closes its tabs. */
    void stop() {
        remember();
        following = false;
    }

    /** Writes only if the list has changed. */
    void update() {
        if (following && !graphs().equals(settings.texts(SettingKeys.OPEN_TABS))) {
            remember();
        }
    }

    private void remember() {
        List<Workspace> returning = workspaces.all().stream()
                .filter(open -> open.source().isPresent())
                .toList();
        settings.setTexts(SettingKeys.OPEN_TABS, graphs());
        settings.set(
                SettingKeys.FRONT_TAB,
                workspaces.current().map(returning::indexOf).orElse(-1) + 1);
    }

    private List<String> graphs() {
        return workspaces.all().stream()
                .flatMap(open -> open.source().stream())
                .map(GraphSource::argument)
                .toList();
    }

    private Workspace open(GraphSource graph) {
        return graph.file()
                .map(file -> workspaces.add(Document.open(file, AutoLayout::placeMissing)))
                .orElseGet(() -> fileActions.openPreset(graph.name()));
    }
}
