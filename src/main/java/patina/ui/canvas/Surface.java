package patina.ui.canvas;

import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import patina.document.NodeStatus;
import patina.ui.session.Session;

/** The picture of the graph: one canvas of the panel's size, drawn at most once a frame and only when asked. */
final class Surface extends Region {
    /** Thumbnails follow a slider this often, which leaves the frames between to the preview. */
    private static final Duration THUMBNAIL_PERIOD = Duration.millis(120);

    private final Canvas canvas = new Canvas();
    private final Palette palette = new Palette(this::repaint);
    private final ThumbnailImages images = new ThumbnailImages();
    private final PauseTransition thumbnailDelay = new PauseTransition(THUMBNAIL_PERIOD);
    private final AnimationTimer nextFrame = new AnimationTimer() {
        @Override
        public void handle(long now) {
            paint();
        }
    };
    private final Board board;
    private List<NodeStatus> painted = List.of();

    Surface(Session session) {
        board = new Board(session, this::repaint);
        canvas.setManaged(false);
        getChildren().addAll(canvas, palette.swatches());
        thumbnailDelay.setOnFinished(event -> {
            if (!statuses().equals(painted)) {
                repaint();
            }
        });
        session.renders().onStatus(thumbnailDelay::play);
    }

    Board board() {
        return board;
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            board.view.resize(getWidth(), getHeight());
            paint();
        }
    }

    private void repaint() {
        nextFrame.start();
    }

    private void paint() {
        nextFrame.stop();
        painted = statuses();
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        // This also drops whatever has been drawn but not shown, as in a tab that is hidden.
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        Pen pen = new Pen(graphics, board.view, palette);
        double screenScale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        FramePainter.paint(pen, board);
        WirePainter.paintUnder(pen, board);
        FramePainter.paintWords(pen, board);
        new NodePainter(pen, board, images, screenScale).paint();
        board.gesture().ifPresent(gesture -> gesture.paint(pen));
        board.minimap.paint(pen);
    }

    private List<NodeStatus> statuses() {
        return board.document.graph().nodes().stream()
                .map(node -> board.status(node.id()))
                .toList();
    }
}
