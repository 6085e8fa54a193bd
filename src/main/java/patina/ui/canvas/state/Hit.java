package patina.ui.canvas.state;

import patina.graph.InputPort;
import patina.graph.OutputPort;

/** The part of a node, wire or frame that lies under the pointer. */
public sealed interface Hit {
    /** Within this many pixels of a port or a wire counts as on it. */
    double REACH = 7;

    record Nothing() implements Hit {}

    /** Any part of a node. */
    sealed interface OnNode extends Hit {
        String id();
    }

    record Body(String id) implements OnNode {}

    /** The arrow in the header of a group node, which opens the group. */
    record EnterButton(String id) implements OnNode {}

    record In(InputPort input) implements OnNode {
        @Override
        public String id() {
            return input.node();
        }
    }

    record Out(OutputPort output) implements OnNode {
        @Override
        public String id() {
            return output.node();
        }
    }

    record OnWire(InputPort input) implements Hit {}

    record FrameTitle(int index) implements Hit {}

    /** {@code sideX} and {@code sideY} are -1 for the left or top edge, 1 for the right or bottom, and else 0. */
    record FrameEdge(int index, int sideX, int sideY) implements Hit {}
}
