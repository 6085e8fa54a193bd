package patina.ui.preview;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import patina.document.Document;
import patina.document.MaterialWiring;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.live.LiveRender;
import patina.node.ShowsHandles;
import patina.nodes.graph.Role;

/**
 * Decides what the preview shows: the graph's material while no node is selected or pinned, and otherwise that node,
 * lit if it gives a material. The user may choose either view instead, until the next pin.
 */
final class PreviewSubject {
    private final Document document;
    private final LiveRender renders;
    private Optional<Boolean> materialChosen = Optional.empty();
    private Optional<OutputPort> lastPin;
    private Optional<OutputPort> chosenOutput = Optional.empty();

    /** The material that the shown node stands for. */
    private Optional<OutputPort> shownMaterial = Optional.empty();

    private boolean suggestsMaterial;

    PreviewSubject(Document document, LiveRender renders) {
        this.document = document;
        this.renders = renders;
        lastPin = document.pinned();
    }

    /** To be called when the document has changed. */
    void follow() {
        Optional<OutputPort> pin = document.pinned();
        if (pin.isPresent() && !pin.equals(lastPin)) {
            materialChosen = Optional.empty();
        }
        lastPin = pin;
        shownMaterial = document.shown().map(OutputPort::whole).flatMap(this::materialAt);
        suggestsMaterial = showsNode()
                ? shownMaterial.isPresent() && pin.flatMap(OutputPort::role).isEmpty()
                : hasMaterial(document.root());
    }

    boolean isMaterial() {
        return materialChosen.orElse(suggestsMaterial);
    }

    /** The material that the lit view shows, unless it is the graph's. */
    Optional<OutputPort> material() {
        return shownMaterial.filter(port -> showsNode());
    }

    void choose(boolean material) {
        materialChosen = material == suggestsMaterial ? Optional.empty() : Optional.of(material);
    }

    /** The output that the 2D view shows. */
    Optional<OutputPort> output() {
        return document.pinned()
                .or(() -> document.shown()
                        .map(shown -> chosenOutput
                                .filter(chosen -> outputs().contains(chosen))
                                .or(this::handleOutput)
                                .orElse(shown)));
    }

    /** Whether the edited node's handles belong on the picture that is shown. */
    boolean showsHandles() {
        return handleOutput().isEmpty() || handleOutput().equals(output());
    }

    private Optional<OutputPort> handleOutput() {
        return document.editedType()
                .flatMap(type -> type instanceof ShowsHandles shows ? shows.handleOutput() : Optional.empty())
                .map(port -> new OutputPort(
                        document.path(document.edited().orElseThrow().id()), port));
    }

    /** The shown node's outputs, by their port names. A material that comes first is listed as its maps. */
    List<OutputPort> outputs() {
        String path = document.shown().map(OutputPort::node).orElse("");
        List<OutputPort> ports = document.nodeAt(path).flatMap(document.types()::of).stream()
                .flatMap(type -> type.outputs().stream())
                .map(output -> new OutputPort(path, output.name()))
                .toList();
        boolean materialFirst = !ports.isEmpty()
                && materialAt(OutputPort.of(path))
                        .filter(port -> port.port().isEmpty())
                        .isPresent();
        return materialFirst
                ? Stream.concat(
                                Role.MAPS.stream().map(ports.get(0)::map),
                                ports.stream().skip(1))
                        .toList()
                : ports;
    }

    /** One of the {@link #outputs}, which is then shown in 2D. */
    void chooseOutput(OutputPort port) {
        boolean first = port.role().isEmpty()
                && outputs().indexOf(port) == 0
                && handleOutput().isEmpty();
        chosenOutput = Optional.of(first ? OutputPort.of(port.node()) : port);
        if (document.pinned().isPresent()) {
            document.pin(chosenOutput);
        }
        choose(false);
    }

    void togglePin() {
        if (document.pinned().isPresent()) {
            document.pin(Optional.empty());
        } else {
            document.pin(isMaterial() && material().isPresent() ? document.shown() : output());
        }
    }

    /** What goes into the edited node, or failing that into the shown one. */
    Optional<OutputPort> before() {
        return document.edited()
                .flatMap(node -> firstInput(document.path(node.id())))
                .or(() -> output().flatMap(output -> firstInput(output.node())));
    }

    private Optional<OutputPort> firstInput(String path) {
        String place = path.substring(0, path.lastIndexOf(Plan.INSIDE) + 1);
        return document.nodeAt(path)
                .flatMap(node -> document.types().of(node).flatMap(node::firstInput))
                .map(output -> output.withNode(place + output.node()));
    }

    private boolean showsNode() {
        return document.pinned().isPresent() || document.edited().isPresent();
    }

    /** A port with no name stands for its node. A node in a group that is not open counts as giving pictures. */
    private Optional<OutputPort> materialAt(OutputPort port) {
        int start = port.node().lastIndexOf(Plan.INSIDE) + 1;
        String id = port.node().substring(start);
        boolean open = document.path(id).equals(port.node());
        if (!open && start > 0) {
            return Optional.empty();
        }
        MaterialWiring wiring =
                open ? new MaterialWiring(document.graph(), document.types()) : new MaterialWiring(document.root());
        if (!port.port().isEmpty()) {
            return Optional.of(port).filter(named -> wiring.carriesMaterial(named.withNode(id)));
        }
        // The wiring of a group does not tell what it is fed from outside, but its last render does.
        return start > 0 && renders.status(id).materials().contains(0)
                ? Optional.of(port)
                : wiring.materialOf(id).map(material -> material.withNode(port.node()));
    }

    private static boolean hasMaterial(Graph graph) {
        GraphOutputs outputs = GraphOutputs.outline(graph);
        return outputs.byRole().keySet().containsAll(Set.of(Role.COLOR, Role.NORMAL))
                || outputs.ports().stream().anyMatch(new MaterialWiring(graph)::carriesMaterial);
    }
}
