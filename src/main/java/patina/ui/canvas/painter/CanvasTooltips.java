package patina.ui.canvas.painter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import patina.document.NodeChoice;
import patina.graph.Node;
import patina.graph.edit.NodeVersions;
import patina.live.NodeStatus;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Output;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Hit;

/** Shows a tooltip with help and errors for the node or port that the pointer rests on. */
public final class CanvasTooltips {
    private static final Duration DELAY = Duration.millis(600);
    private static final double WIDTH = 340;

    private final CanvasState state;
    private final Region owner;
    private final Tooltip tooltip = new Tooltip();
    private final PauseTransition delay = new PauseTransition(DELAY);

    public CanvasTooltips(CanvasState state, Region owner) {
        this.state = state;
        this.owner = owner;
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(WIDTH);
        tooltip.setConsumeAutoHidingEvents(false);
        tooltip.setAutoHide(true);
    }

    /** {@code screen} is where the pointer is on the screen. */
    public void pointerMoved(Point2D screen) {
        hide();
        delay.setOnFinished(event -> {
            if (state.hover() instanceof Hit.OnNode hit
                    && owner.getScene() != null
                    && owner.getScene().getWindow().isShowing()) {
                tooltip.setText(textFor(hit));
                tooltip.show(owner.getScene().getWindow(), screen.getX() + 14, screen.getY() + 18);
            }
        });
        delay.playFromStart();
    }

    public void hide() {
        delay.stop();
        tooltip.hide();
    }

    private String textFor(Hit.OnNode hit) {
        Node node = state.document.graph().node(hit.id());
        Optional<NodeType> type = state.document.types().of(node);
        if (hit instanceof Hit.EnterButton) {
            return "Enter the group";
        }
        if (hit instanceof Hit.In in) {
            return in.input().port()
                    + type.flatMap(known -> known.findInput(in.input().port()))
                            .map(input -> (input.required() ? "" : " (optional)") + "\n" + input.help())
                            .orElse("\nThis node has no such input.");
        }
        if (hit instanceof Hit.Out out && type.isPresent()) {
            Output output = type.get().outputs().get(Math.max(0, out.output().indexIn(type.get())));
            return output.name() + "\n" + output.help() + "\nDouble-click to pin it in the preview.";
        }
        NodeStatus status = state.status(node.id());
        String time = status.millis().isPresent()
                ? " · " + NodePainter.formatTime(status.millis().getAsDouble())
                : "";
        String path = state.document.path(node.id());
        String errors = status.problems().stream()
                .map(problem -> Names.capitalised(problem.node().equals(path) ? problem.message() : problem.toString()))
                .collect(Collectors.joining("\n"));
        int copies = state.document.linkedCopies(node.type());
        String linked = copies > 1 ? "\n" + copies + " nodes share this group: an edit inside one changes all." : "";
        String older = NodeVersions.countOlder(state.document.graph(), List.of(node.id())) > 0
                ? "\nThere is a newer version: see the inspector."
                : "";
        String unused = state.unused().contains(node.id()) ? "\nIt feeds no output, so no export uses it." : "";
        return node.id() + " · " + NodeChoice.labelOf(node.type()) + time + "\n"
                + (errors.isEmpty() ? type.map(NodeType::summary).orElse("") : errors) + linked + older + unused;
    }
}
