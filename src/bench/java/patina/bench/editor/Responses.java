package patina.bench.editor;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.input.MouseButton;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;
import patina.bench.Table;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.OutputPort;
import patina.graph.io.GraphFile;
import patina.json.Json;
import patina.library.ShippedGraphs;
import patina.simd.Simd;
import patina.texture.Point;
import patina.ui.Fx;
import patina.ui.canvas.GraphPanel;
import patina.ui.preview.PreviewPanel;
import patina.ui.session.Session;
import patina.ui.window.Editor;

/** Times how the window responds to drags and to the wheel. Arguments are graph files, or prefixes of presets. */
public final class Responses {
    private static final AtomicLong LONGEST_PAUSE = new AtomicLong();

    private Responses() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("prism.order", "sw");
        Editor.startToolkit(() -> {});
        notePauses();
        Path folder = Files.createTempDirectory("patina-bench");
        EditorDriver driver = new EditorDriver(folder);
        Simd.warmUp();
        List<String> names = Stream.concat(
                        ShippedGraphs.PRESETS.names().stream().filter(name -> Table.selects(args, name)),
                        Stream.of(args).filter(arg -> arg.endsWith(".json")))
                .toList();
        Table sliders = new Table(
                "Preset", "Slider", "Draft", "Pictures", "Median, ms", "95%, ms", "Longest collector pause, ms");
        // The first drag of a run also pays for compiling, and is listed apart.
        drag(driver, folder, "old-brick-wall", " (first drag after the start)", sliders);
        awaitTheCompiler();
        names.forEach(name -> drag(driver, folder, name, "", sliders));
        Table rates = new Table("Gesture", "Frames a second");
        orbit(driver, folder, rates);
        canvas(driver, folder, rates);
        System.exit(0);
    }

    private static void drag(EditorDriver driver, Path folder, String name, String note, Table table) {
        Session session = name.endsWith(".json")
                ? driver.open(Path.of(name))
                : open(driver, folder, ShippedGraphs.PRESETS.read(name));
        LONGEST_PAUSE.set(0);
        SliderDrag.Result result = new SliderDrag().run(driver, session);
        table.row(
                name + note,
                result.param(),
                result.draftSide(),
                result.millis().length,
                result.percentile(50),
                result.percentile(95),
                LONGEST_PAUSE.get());
    }

    private static void orbit(EditorDriver driver, Path folder, Table table) {
        Session session = open(driver, folder, ShippedGraphs.PRESETS.read("old-brick-wall"));
        PreviewPanel preview = driver.panel(PreviewPanel.class);
        Fx.run(() -> preview.view().setMinSize(552, 546));
        driver.rest(session);
        Bounds area = driver.bounds(preview, "#preview-material");
        AtomicInteger pictures = new AtomicInteger();
        Fx.run(() -> preview.onDrawn(graph -> pictures.incrementAndGet()));
        long start = System.nanoTime();
        double frames = driver.drag(area, MouseButton.PRIMARY, 200, 240);
        double rate = Math.min(frames, pictures.get() * 1e9 / (System.nanoTime() - start));
        table.row("Orbit, %.0f × %.0f".formatted(area.getWidth(), area.getHeight()), rate);
    }

    private static void canvas(EditorDriver driver, Path folder, Table table) {
        List<patina.graph.Node> nodes = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            var node = patina.graph.Node.of("n" + i, i % 20 == 0 ? "noise" : "blend")
                    .movedTo(new Point(i % 20 * 160, i / 20 * 160));
            nodes.add(
                    i % 20 == 0
                            ? node.withParam("seed", Json.of(i))
                            : node.withInput("base", OutputPort.of("n" + (i - 1)))
                                    .withInput("layer", OutputPort.of("n" + Math.max(0, i - 21))));
        }
        Session session = open(driver, folder, Graph.EMPTY.withBody(Network.EMPTY.with(nodes)));
        Bounds area = driver.bounds(driver.panel(GraphPanel.class), "*");
        double pan = driver.drag(area, MouseButton.SECONDARY, 200, 240);
        table.row("Pan, 300 nodes in view", pan);
        double zoom = driver.wheel(area, 240);
        table.row("Zoom, 300 nodes", zoom);
        driver.rest(session);
    }

    private static Session open(EditorDriver driver, Path folder, Graph graph) {
        Path file = folder.resolve(UUID.randomUUID() + ".json");
        GraphFile.write(file, graph);
        return driver.open(file);
    }

    /** Waits until the JIT compiler has finished nothing for two seconds. */
    private static void awaitTheCompiler() {
        long before;
        do {
            before = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
            LockSupport.parkNanos(2_000_000_000L);
        } while (ManagementFactory.getCompilationMXBean().getTotalCompilationTime() > before + 100);
    }

    private static void notePauses() {
        ManagementFactory.getGarbageCollectorMXBeans()
                .forEach(collector -> ((NotificationEmitter) collector)
                        .addNotificationListener(
                                (news, handback) -> LONGEST_PAUSE.accumulateAndGet(
                                        GarbageCollectionNotificationInfo.from((CompositeData) news.getUserData())
                                                .getGcInfo()
                                                .getDuration(),
                                        Math::max),
                                null,
                                null));
    }
}
