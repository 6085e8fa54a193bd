package patina.ui.inspector.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.live.RenderedPictures;
import patina.ui.session.Session;
import patina.ui.widget.Buttons;
import patina.ui.widget.Scrolling;

/** Keeps a set of controls in step with the document. A control is updated only when its own value has changed. */
public final class Form {
    private final Session session;
    private final List<Runnable> refreshers = new CopyOnWriteArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();
    private boolean closed;

    public Form(Session session) {
        this.session = session;
    }

    public Session session() {
        return session;
    }

    public Document document() {
        return session.document();
    }

    /** One step to undo; the user is told if it is refused. */
    public void edit(String label, UnaryOperator<Graph> change) {
        session.attempt(() -> document().edit(label, change));
    }

    /** Shows a message in the status bar. */
    public void tell(String message) {
        session.host().tell(message);
    }

    /** Says in the status bar why something could not be done. */
    public void refuse(String reason) {
        session.host().refuse(reason);
    }

    /** Calls {@code show} now, and whenever the value has changed. */
    public <T> void observe(Supplier<T> value, Consumer<T> show) {
        AtomicReference<T> shown = new AtomicReference<>(value.get());
        refreshers.add(() -> {
            T now = value.get();
            if (!now.equals(shown.getAndSet(now))) {
                show.accept(now);
            }
        });
        show.accept(value.get());
    }

    /** Fills {@code box} with controls on a form of their own, and does so anew whenever the key has changed. */
    public <K> void section(Pane box, Supplier<K> key, BiFunction<K, Form, List<? extends Region>> build) {
        List<Form> current = new CopyOnWriteArrayList<>();
        observe(key, now -> {
            current.forEach(Form::close);
            current.clear();
            current.add(new Form(session));
            box.getChildren().setAll(build.apply(now, current.get(0)));
            // Left on a control that has gone, the focus would wander to some text field.
            Scene scene = box.getScene();
            if (scene != null
                    && scene.getFocusOwner() != null
                    && scene.getFocusOwner().getScene() == null) {
                scene.getRoot().requestFocus();
            }
        });
        refreshers.add(() -> current.forEach(Form::refresh));
        onClose(() -> current.forEach(Form::close));
    }

    /** A {@link #section} in a box of its own, which takes no room while {@code key} is empty. */
    public <K> VBox optionalSection(Supplier<Optional<K>> key, BiFunction<K, Form, Region> build) {
        VBox box = new VBox();
        section(box, key, (now, inner) -> {
            Buttons.reveal(box, now.isPresent());
            return now.stream().map(value -> build.apply(value, inner)).toList();
        });
        return box;
    }

    /** An {@link #optionalSection} that is scrolled into view when it appears. */
    public <K> VBox foldOut(Supplier<Optional<K>> key, BiFunction<K, Form, Region> build) {
        VBox box = optionalSection(key, build);
        box.visibleProperty().addListener((property, was, shown) -> {
            if (shown) {
                // Later, because its controls are not there yet.
                Platform.runLater(() -> Scrolling.intoView(box));
            }
        });
        return box;
    }

    /** Has the pictures of some output ports rendered until this form is closed. */
    public void watch(Supplier<List<OutputPort>> wanted, Consumer<RenderedPictures> view) {
        onClose(session.renders().watch(wanted, view));
    }

    /** What is wired to an input of a node of the open graph, as {@link #watch} needs it. */
    public Optional<OutputPort> sourceOf(String id, String input) {
        return document()
                .graph()
                .find(id)
                .flatMap(node -> node.input(input))
                .map(output -> output.withNode(document().path(output.node())));
    }

    public void onClose(Runnable closer) {
        closers.add(closer);
    }

    public void refresh() {
        for (Runnable refresher : refreshers) {
            if (!closed) {
                refresher.run();
            }
        }
    }

    public void close() {
        closed = true;
        closers.forEach(Runnable::run);
        closers.clear();
    }
}
