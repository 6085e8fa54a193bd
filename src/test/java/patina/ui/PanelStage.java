package patina.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import patina.document.Document;
import patina.eval.TextureCache;
import patina.library.GroupLibrary;
import patina.live.LiveRender;
import patina.testing.NodeRig;
import patina.ui.command.Command;
import patina.ui.command.KeyRouter;
import patina.ui.session.EditorTheme;
import patina.ui.session.Host;
import patina.ui.session.Panel;
import patina.ui.session.Session;
import patina.work.MemoryBudget;

/** One panel in a window of its own, with its keys working and a host that only records. */
public final class PanelStage implements Host, AutoCloseable {
    public final List<String> told = new CopyOnWriteArrayList<>();
    public final List<Path> opened = new CopyOnWriteArrayList<>();
    /** What the next file dialogs answer. */
    public final Queue<Path> choices = new ConcurrentLinkedQueue<>();

    public final Session session;
    private final List<Panel> panels = new ArrayList<>();

    /** Call on the JavaFX thread. */
    public PanelStage(Document document, Path groupFolder) {
        var renders = new LiveRender(
                document, NodeRig.WORKERS, new TextureCache(new MemoryBudget(64 << 20)), Platform::runLater);
        session = new Session(document, renders, new GroupLibrary(groupFolder), this);
    }

    /** Side by side, in equal shares. Call on the JavaFX thread. */
    public void show(Stage stage, int width, int height, Panel... shown) {
        panels.addAll(List.of(shown));
        HBox root = new HBox();
        Scene scene = new Scene(root, width, height);
        EditorTheme.DARK.apply(scene);
        for (Panel panel : shown) {
            panel.view().setPrefWidth((double) width / shown.length);
            HBox.setHgrow(panel.view(), Priority.ALWAYS);
            root.getChildren().add(panel.view());
            scene.getStylesheets().addAll(panel.styleSheets());
        }
        List<Command> commands =
                panels.stream().flatMap(panel -> panel.commands().stream()).toList();
        KeyRouter.install(scene, () -> commands, session::attempt);
        stage.setScene(scene);
        stage.setX(0);
        stage.setY(0);
        stage.show();
    }

    @Override
    public void tell(String message) {
        told.add(message);
    }

    @Override
    public void refuse(String reason) {
        told.add(reason);
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title, Path folder, List<String> extensions) {
        return Optional.ofNullable(choices.poll());
    }

    @Override
    public void open(Path graph) {
        opened.add(graph);
    }

    @Override
    public void close() {
        Fx.run(() -> {
            panels.forEach(Panel::close);
            session.renders().close();
        });
    }
}
