package patina.bench.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import patina.document.Document;
import patina.graph.Graph;
import patina.node.Param;
import patina.node.ParamKind;
import patina.ui.Fx;
import patina.ui.inspector.InspectorPanel;
import patina.ui.preview.PreviewPanel;
import patina.ui.session.Session;

/** Drags a preset's first slider, and times each picture from the mouse move that it shows to the frame it is in. */
final class SliderDrag {
    private static final int MOVES = 120;

    private final Map<Graph, Long> moved = Collections.synchronizedMap(new IdentityHashMap<>());
    private final List<long[]> shown = new CopyOnWriteArrayList<>();
    private final List<Long> pending = new ArrayList<>();
    private final Map<Graph, Integer> sides = Collections.synchronizedMap(new IdentityHashMap<>());
    private long lastMove;

    /** The side is that of the median first picture of a move. The milliseconds are in rising order. */
    record Result(String param, int draftSide, double[] millis) {
        double percentile(int percent) {
            return millis.length == 0
                    ? Double.POSITIVE_INFINITY
                    : millis[(int) Math.ceil(millis.length * percent / 100.0) - 1];
        }
    }

    Result run(EditorDriver driver, Session session) {
        Document document = session.document();
        Param<?> param = Fx.get(() -> document.types().exposedBy(document.root().body())).stream()
                .filter(each -> each.kind() instanceof ParamKind.Real)
                .findFirst()
                .orElseThrow();
        Bounds slider = driver.bounds(driver.panel(InspectorPanel.class), "#param-" + param.name());
        PreviewPanel preview = driver.panel(PreviewPanel.class);
        EventHandler<MouseEvent> onMove = event -> lastMove = System.nanoTime();
        // A picture that has been set is in the frame that the next pulse starts.
        Runnable onPulse = () -> {
            pending.forEach(move -> shown.add(new long[] {move, System.nanoTime()}));
            pending.clear();
        };
        Fx.run(() -> session.renders()
                .watch(
                        List::of,
                        rendered -> sides.putIfAbsent(
                                rendered.graph(), rendered.size().width())));
        Fx.await("the first picture has come", () -> !sides.isEmpty());
        sides.clear();
        Scene scene = driver.stage.getScene();
        Fx.run(() -> {
            scene.addEventFilter(MouseEvent.MOUSE_DRAGGED, onMove);
            scene.addPostLayoutPulseListener(onPulse);
            document.onChange(() -> moved.putIfAbsent(document.root(), lastMove));
            preview.onDrawn(graph -> Optional.ofNullable(moved.remove(graph)).ifPresent(pending::add));
        });
        driver.drag(slider, MouseButton.PRIMARY, (int) slider.getWidth() / 3, MOVES);
        driver.rest(session);
        Fx.run(() -> {
            scene.removeEventFilter(MouseEvent.MOUSE_DRAGGED, onMove);
            scene.removePostLayoutPulseListener(onPulse);
        });
        return new Result(
                param.name(),
                sides.values().stream()
                        .sorted()
                        .skip(sides.size() / 2)
                        .findFirst()
                        .orElse(0),
                shown.stream()
                        .flatMap(times -> driver.frames.stream()
                                .filter(frame -> frame > times[1])
                                .limit(1)
                                .map(frame -> frame - times[0]))
                        .mapToDouble(nanos -> nanos / 1e6)
                        .sorted()
                        .toArray());
    }
}
