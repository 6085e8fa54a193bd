package patina.bench;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.LongAccumulator;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;
import patina.document.Document;
import patina.eval.RenderException;
import patina.eval.TextureCache;
import patina.graph.Node;
import patina.json.Json;
import patina.library.ShippedGraphs;
import patina.live.LiveRender;
import patina.live.RenderedPictures;
import patina.node.BuiltInNode;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.nodes.Catalog;
import patina.texture.Size;
import patina.work.Workers;

/**
 * A thousand edits of a preset at 1024², each rendered in full: does the heap stay level, and how long does the
 * collector pause? Meant for a small heap, {@code -Dbench.jvm=-Xmx512m}. The argument names the preset.
 */
public final class LongSession {
    private static final int EDITS = 1000;
    private static final int EDITS_PER_SAMPLE = 100;
    private static final int EDITS_PER_DRAG = 10;

    private final BlockingQueue<Runnable> uiTasks = new LinkedBlockingQueue<>();
    private final LongAccumulator longestPause = new LongAccumulator(Math::max, 0);
    private final Document document;
    private final List<Slider> sliders = new ArrayList<>();

    private record Slider(String node, String param, Range range) {}

    private LongSession(String preset) {
        document = Document.untitled(preset, ShippedGraphs.PRESETS.read(preset).withSize(Size.square(1024)));
        for (Node node : document.graph().nodes()) {
            for (Param<?> param : Catalog.standard()
                    .find(node.type())
                    .map(BuiltInNode::params)
                    .orElse(List.of())) {
                if (param.kind() instanceof ParamKind.Real real && node.params().containsKey(param.name())) {
                    sliders.add(new Slider(node.id(), param.name(), real.range()));
                }
            }
        }
    }

    public static void main(String[] words) throws InterruptedException {
        System.out.println(Machine.describe());
        new LongSession(words.length == 0 ? "old-brick-wall" : words[0]).run();
    }

    private void run() throws InterruptedException {
        listenToCollector();
        TextureCache cache = TextureCache.forEditing();
        try (LiveRender live = new LiveRender(document, Workers.all(), cache, uiTasks::add)) {
            live.watch(() -> PresetTimes.outputsOf(document.root()), LongSession::requireAllPictures);
            Table table = new Table("Edits", "Heap after collection, MB", "Of it cache, MB", "Longest pause, ms");
            Random random = new Random(1);
            for (int edits = EDITS_PER_DRAG; edits <= EDITS; edits += EDITS_PER_DRAG) {
                drag(sliders.get(random.nextInt(sliders.size())), random, live);
                if (edits % EDITS_PER_SAMPLE == 0) {
                    System.gc();
                    long heap = ManagementFactory.getMemoryMXBean()
                            .getHeapMemoryUsage()
                            .getUsed();
                    table.row(edits, heap >> 20, cache.bytes() >> 20, longestPause.getThenReset());
                }
            }
        }
    }

    private void drag(Slider slider, Random random, LiveRender live) throws InterruptedException {
        for (int step = 0; step < EDITS_PER_DRAG; step++) {
            Json value = Json.of(
                    random.nextFloat(slider.range().sliderMin(), slider.range().sliderMax()));
            document.adjust(
                    slider,
                    "Drag",
                    graph -> graph.update(slider.node(), node -> node.withParam(slider.param(), value)));
            while (live.isBusy()) {
                uiTasks.take().run();
            }
            if (!live.problems().isEmpty()) {
                throw new RenderException(live.problems());
            }
        }
        document.endGesture();
    }

    private static void requireAllPictures(RenderedPictures rendered) {
        rendered.outcomes()
                .values()
                .forEach(outcome -> outcome.problem().ifPresent(problem -> {
                    throw new RenderException(List.of(problem));
                }));
    }

    /** Leaves out the collections that sampling asks for. */
    private void listenToCollector() {
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            ((NotificationEmitter) collector)
                    .addNotificationListener(
                            (notification, handback) -> {
                                var info = GarbageCollectionNotificationInfo.from(
                                        (CompositeData) notification.getUserData());
                                if (!info.getGcCause().equals("System.gc()")) {
                                    longestPause.accumulate(info.getGcInfo().getDuration());
                                }
                            },
                            null,
                            null);
        }
    }
}
