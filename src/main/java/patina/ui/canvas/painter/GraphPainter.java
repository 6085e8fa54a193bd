package patina.ui.canvas.painter;

import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import patina.live.NodeStatus;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.draw.CanvasPalette;
import patina.ui.canvas.state.CanvasState;
import patina.ui.session.Session;

/** The control on which the graph is drawn. It repaints only when asked to, and at most once per screen refresh. */
public final class GraphPainter extends Region {
    /**
     * New thumbnails are shown at most this often, so that during a slider's drag the preview gets most of the time.
     */
    private static final Duration THUMBNAIL_PERIOD = Duration.millis(120);

    private final Canvas canvas = new Canvas();
    private final CanvasPalette palette = new CanvasPalette(this::repaint);
    private final ThumbnailImages images = new ThumbnailImages();
    private final PauseTransition thumbnailDelay = new PauseTransition(THUMBNAIL_PERIOD);
    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            paint();
        }
    };
    private final CanvasState state;
    private List<NodeStatus> painted = List.of();

    public GraphPainter(Session session) {
        state = new CanvasState(session, this::repaint);
        canvas.setManaged(false);
        getChildren().addAll(canvas, palette.swatches());
        thumbnailDelay.setOnFinished(event -> {
            if (!statuses().equals(painted)) {
                repaint();
            }
        });
        session.renders().onStatus(thumbnailDelay::play);
    }

    public CanvasState state() {
        return state;
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            state.view.resize(getWidth(), getHeight());
            paint();
        }
    }

    private void repaint() {
        nextFrame.start();
    }

    private void paint() {
        nextFrame.stop();
        painted = statuses();
        GraphicsContext context = canvas.getGraphicsContext2D();
        // This also drops whatever has been drawn but not shown, as in a tab that is hidden.
        context.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        CanvasGraphics graphics = new CanvasGraphics(context, state.view, palette);
        double screenScale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        FramePainter.paint(graphics, state);
        WirePainter.paintUnder(graphics, state);
        FramePainter.paintTexts(graphics, state);
        new NodePainter(graphics, state, images, screenScale).paint();
        state.gesture().ifPresent(gesture -> gesture.paint(graphics));
        state.minimap.paint(graphics);
    }

    private List<NodeStatus> statuses() {
        return state.document.graph().nodes().stream()
                .map(node -> state.status(node.id()))
                .toList();
    }
}
