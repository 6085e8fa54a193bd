package patina.ui.preview;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.live.RenderedPictures;
import patina.node.Names;
import patina.ui.command.Command;
import patina.ui.session.EditorTheme;
import patina.ui.session.Panel;
import patina.ui.session.Session;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The picture of the node being shown, a lit material, or both, with their tools. */
public final class PreviewPanel implements Panel {
    private static final List<Integer> ZOOM_PERCENTS = List.of(25, 50, 100, 200, 400, 800);

    private final Session session;
    private final PreviewSubject subject;
    private final FlatView flat;
    private final MaterialView material;
    private final PreviewTools tools = new PreviewTools(this::changed);
    private final BorderPane view = Layouts.styled(new BorderPane(), "preview");
    private final List<Consumer<Graph>> drawListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> closers = new ArrayList<>();
    private boolean comparing;
    private boolean sideBySide;
    private List<Object> toolState = List.of();

    public PreviewPanel(Session session) {
        this.session = session;
        subject = new PreviewSubject(session.document(), session.renders());
        Consumer<Graph> drawn = graph -> {
            session.nextPicture().shown();
            drawListeners.forEach(listener -> listener.accept(graph));
        };
        flat = new FlatView(session, drawn);
        material = new MaterialView(session, drawn);
        view.setId("preview");
        view.setMinSize(0, 0);
        view.setTop(header());
        ProgressNotice progress = new ProgressNotice();
        StackPane views = new StackPane(new ViewPair(flat.view(), material.view()), progress.view());
        views.setMinSize(0, 0);
        view.setCenter(views);
        StackPane flatTools = strip(flatTools());
        StackPane materialTools = strip(MaterialTools.strip(tools, material, () -> reveal(true)));
        tools.onRefresh(() -> {
            flat.view().setVisible(showsFlat());
            material.view().setVisible(showsMaterial());
            // A strip has to leave one side before it can go to the other.
            view.setLeft(null);
            view.setRight(showsMaterial() ? materialTools : flatTools);
            view.setLeft(sideBySide ? flatTools : null);
        });
        session.colorRequest().addListener((property, old, request) -> changed());
        closers.add(session.document().onChange(this::followDocument));
        closers.add(session.renders().watch(this::wantedFlat, this::showFlat));
        closers.add(session.renders().watchToLight(this::wantedLit, this::showLit));
        closers.add(session.renders().onProgress(progress::show));
        followDocument();
    }

    /**
     * The listener hears, on the JavaFX thread, which {@link RenderedPictures#graph} new pixels show. A draft
     * counts.
     */
    public Runnable onDrawn(Consumer<Graph> listener) {
        drawListeners.add(listener);
        return () -> drawListeners.remove(listener);
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public List<Command> commands() {
        return tools.commands();
    }

    @Override
    public List<String> styleSheets() {
        return List.of(Buttons.styleSheet(), EditorTheme.sheet(PreviewPanel.class, "preview.css"));
    }

    @Override
    public void close() {
        session.colorRequest().set(null);
        closers.forEach(Runnable::run);
        flat.close();
        material.close();
    }

    /** A colour is picked from a texture, not from its lit picture. */
    private boolean showsMaterial() {
        return sideBySide || (subject.isMaterial() && session.colorRequest().get() == null);
    }

    private boolean showsFlat() {
        return sideBySide || !showsMaterial();
    }

    private void showOnly(boolean lit) {
        sideBySide = false;
        subject.choose(lit);
    }

    /** Brings the lit view or the 2D one into sight, if it is not. */
    private void reveal(boolean lit) {
        if (!sideBySide && subject.isMaterial() != lit) {
            subject.choose(lit);
        }
    }

    private static StackPane strip(VBox buttons) {
        StackPane strip = Layouts.styled(new StackPane(buttons), "strip");
        strip.setMinHeight(0);
        return strip;
    }

    private Optional<OutputPort> before() {
        return comparing ? subject.before() : Optional.empty();
    }

    private List<OutputPort> wantedFlat() {
        subject.follow();
        return showsFlat()
                ? Stream.concat(subject.output().stream(), before().stream()).toList()
                : List.of();
    }

    /** Asked for after {@link #wantedFlat}, which has brought the subject up to date. */
    private List<OutputPort> wantedLit() {
        return showsMaterial() ? material.wanted(subject.material()) : List.of();
    }

    private void showFlat(RenderedPictures rendered) {
        if (showsFlat()) {
            flat.show(rendered, subject.output(), before());
        } else {
            flat.release();
        }
    }

    private void showLit(RenderedPictures rendered) {
        if (showsMaterial()) {
            material.show(rendered, subject.material());
        }
    }

    private void followDocument() {
        subject.follow();
        flat.followDocument(subject.showsHandles());
        // All that the tools depend on in the document. A slider's drag changes none of it.
        List<Object> now = List.of(
                subject.isMaterial(),
                subject.material(),
                subject.output(),
                subject.outputs(),
                session.document().pinned());
        if (!now.equals(toolState)) {
            toolState = now;
            tools.refresh();
        }
    }

    private void changed() {
        toolState = List.of();
        tools.refresh();
        session.renders().refresh();
    }

    private Region header() {
        HBox modes = new HBox(
                tools.button(
                        "2d",
                        "2D",
                        tools.toggle("View", "Texture in 2D", () -> !showsMaterial(), () -> showOnly(false), "1")),
                tools.button(
                        "lit",
                        "Material",
                        tools.toggle("View", "Lit material", () -> !showsFlat(), () -> showOnly(true), "2")),
                tools.button(
                        "both",
                        "Both",
                        tools.toggle(
                                "View",
                                "2D and material side by side",
                                () -> sideBySide,
                                () -> sideBySide = !sideBySide,
                                "6")));
        modes.getStyleClass().add("segments");
        modes.setMinWidth(Region.USE_PREF_SIZE);
        ToggleButton pin = tools.button(
                "pin",
                Feather.MAP_PIN,
                tools.toggle(
                        "View",
                        "Pin the shown node",
                        () -> session.document().pinned().isPresent(),
                        subject::togglePin,
                        "Alt+P"));
        Label name = new Label();
        name.setId("preview-name");
        Button outputs = Buttons.menu(
                "preview-output",
                Feather.CHEVRON_DOWN,
                "Choose one of the node's outputs or maps",
                () -> subject.outputs().stream()
                        .map(port -> Buttons.option(nameOf(port), nameOf(port).equals(shownPort()), () -> {
                            subject.chooseOutput(port);
                            changed();
                        }))
                        .toList());
        Region space = new Region();
        HBox.setHgrow(space, Priority.ALWAYS);
        tools.onRefresh(() -> {
            boolean node = (showsFlat() ? subject.output() : subject.material()).isPresent();
            name.setText(node ? subject.output().map(OutputPort::node).orElse("") : "");
            outputs.setText(shownPort());
            Buttons.reveal(pin, node);
            Buttons.reveal(outputs, node && subject.outputs().size() > 1);
        });
        ToggleButton fit = tools.button("fit", Feather.MAXIMIZE, tools.action("Zoom", "Fit", this::fit, "0"));
        return Layouts.styled(new HBox(modes, pin, name, outputs, space, zoomMenu(), fit), "header");
    }

    private String shownPort() {
        if (!showsFlat()) {
            return "maps";
        }
        return subject.output()
                .filter(subject.outputs()::contains)
                .or(() -> subject.outputs().stream().findFirst())
                .map(PreviewPanel::nameOf)
                .orElse("");
    }

    private static String nameOf(OutputPort port) {
        return port.role().map(Names::of).orElse(port.port());
    }

    private void fit() {
        if (showsMaterial()) {
            material.reset();
        }
        if (showsFlat()) {
            flat.fit();
        }
    }

    private Region zoomMenu() {
        tools.action("Zoom", "Actual pixels", inFlat(() -> flat.zoomTo(1)), "9");
        tools.action("Zoom", "Zoom in", () -> zoomBy(2), "8");
        tools.action("Zoom", "Zoom out", () -> zoomBy(0.5f), "7");
        Button zoom = Buttons.menu(
                "preview-zoom",
                Feather.CHEVRON_DOWN,
                "Zoom. Scroll to zoom about the pointer, and drag to pan.",
                () -> ZOOM_PERCENTS.stream()
                        .map(percent -> Buttons.item(percent + "%", () -> flat.zoomTo(percent / 100.0)))
                        .toList());
        zoom.textProperty().bind(flat.zoom().map(factor -> Math.max(1, Math.round(100 * factor.doubleValue())) + "%"));
        zoom.setMinWidth(Region.USE_PREF_SIZE);
        tools.onRefresh(() -> Buttons.reveal(zoom, showsFlat()));
        return zoom;
    }

    private void zoomBy(float factor) {
        if (!showsFlat()) {
            material.look(camera -> camera.withZoom(camera.zoom() * factor));
        } else {
            flat.zoomTo(flat.zoom().get() * factor);
        }
    }

    private VBox flatTools() {
        VBox strip = new VBox(
                tools.button(
                        "tile",
                        Feather.GRID,
                        tools.toggle("2D", "Tile 3×3", flat::isTiled, inFlat(flat::toggleTiling), "3")),
                tools.button(
                        "split",
                        Feather.COLUMNS,
                        tools.toggle("2D", "Before and after", () -> comparing, inFlat(this::toggleComparing), "4")),
                tools.button(
                        "levels",
                        Feather.BAR_CHART_2,
                        tools.toggle("2D", "Histogram", flat::showsHistogram, inFlat(flat::toggleHistogram), "5")),
                PreviewTools.gap());
        tools.toggle(
                "Channel/",
                "All channels",
                () -> flat.channel() == Channel.ALL,
                inFlat(() -> flat.setChannel(Channel.ALL)),
                "Alt+C");
        for (Channel channel : EnumSet.range(Channel.RED, Channel.ALPHA)) {
            String letter = channel.name().substring(0, 1);
            Runnable toggle = () -> flat.setChannel(flat.channel() == channel ? Channel.ALL : channel);
            Command command = tools.toggle(
                    "Channel/",
                    Names.label(channel) + " alone",
                    () -> flat.channel() == channel,
                    inFlat(toggle),
                    "Alt+" + letter);
            strip.getChildren().add(tools.button(Names.of(channel), letter, command));
        }
        return strip;
    }

    private void toggleComparing() {
        comparing = !comparing;
        if (comparing && subject.before().isEmpty()) {
            session.host().refuse("Before and after needs a node with something wired to its first input");
        }
    }

    /** An action that only shows in 2D also goes there. */
    private Runnable inFlat(Runnable action) {
        return () -> {
            reveal(false);
            action.run();
        };
    }
}
