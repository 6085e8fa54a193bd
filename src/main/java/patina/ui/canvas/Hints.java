package patina.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import patina.document.NodeChoice;
import patina.document.NodeStatus;
import patina.graph.Node;
import patina.graph.NodeVersions;
import patina.op.Declaration;
import patina.op.Names;
import patina.op.Output;

/** The tooltip for whatever the pointer rests on. */
final class Hints {
    private static final Duration DELAY = Duration.millis(600);
    private static final double WIDTH = 340;

    private final Board board;
    private final Region owner;
    private final Tooltip tooltip = new Tooltip();
    private final PauseTransition rest = new PauseTransition(DELAY);

    Hints(Board board, Region owner) {
        this.board = board;
        this.owner = owner;
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(WIDTH);
        tooltip.setConsumeAutoHidingEvents(false);
        tooltip.setAutoHide(true);
    }

    /** {@code screen} is where the pointer is on the screen. */
    void pointerMoved(Point2D screen) {
        hide();
        rest.setOnFinished(event -> {
            if (board.hover() instanceof Hit.OnNode hit
                    && owner.getScene() != null
                    && owner.getScene().getWindow().isShowing()) {
                tooltip.setText(textFor(hit));
                tooltip.show(owner.getScene().getWindow(), screen.getX() + 14, screen.getY() + 18);
            }
        });
        rest.playFromStart();
    }

    void hide() {
        rest.stop();
        tooltip.hide();
    }

    static String sentence(String message) {
        return message.isEmpty() ? message : Names.label(message.substring(0, 1)) + message.substring(1);
    }

    private String textFor(Hit.OnNode hit) {
        Node node = board.document.graph().node(hit.id());
        Optional<Declaration> type = board.document.types().of(node);
        if (hit instanceof Hit.Door) {
            return "Enter the group";
        }
        if (hit instanceof Hit.In in) {
            return in.socket().port()
                    + type.flatMap(known -> known.findInput(in.socket().port()))
                            .map(input -> (input.required() ? "" : " (optional)") + "\n" + input.help())
                            .orElse("\nThis node has no such input.");
        }
        if (hit instanceof Hit.Out out && type.isPresent()) {
            Output output = type.get().outputs().get(Math.max(0, out.link().indexIn(type.get())));
            return output.name() + "\n" + output.help() + "\nDouble-click to pin it in the preview.";
        }
        NodeStatus status = board.status(node.id());
        String time = status.millis().isPresent()
                ? " · " + NodePainter.time(status.millis().getAsDouble())
                : "";
        String path = board.document.path(node.id());
        String errors = status.problems().stream()
                .map(problem -> sentence(problem.node().equals(path) ? problem.message() : problem.toString()))
                .collect(Collectors.joining("\n"));
        int copies = board.document.linkedCopies(node.type());
        String linked = copies > 1 ? "\n" + copies + " nodes share this group: an edit inside one changes all." : "";
        String older = NodeVersions.countOlder(board.document.graph(), List.of(node.id())) > 0
                ? "\nThere is a newer version: see the inspector."
                : "";
        return node.id() + " · " + NodeChoice.labelOf(node.type()) + time + "\n"
                + (errors.isEmpty() ? type.map(Declaration::summary).orElse("") : errors) + linked + older;
    }
}
