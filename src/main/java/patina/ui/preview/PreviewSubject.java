package patina.ui.preview;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.document.Document;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.graph.OutputPort;
import patina.node.Output;
import patina.nodes.graph.Role;

/**
 * Decides what the preview shows: the material while no node is selected or pinned, and otherwise that node. The user
 * may choose either view instead, until the next pin.
 */
final class PreviewSubject {
    private final Document document;
    private Optional<Boolean> materialChosen = Optional.empty();
    private Optional<OutputPort> lastPin;
    private Optional<OutputPort> chosenOutput = Optional.empty();

    PreviewSubject(Document document) {
        this.document = document;
        lastPin = document.pinned();
    }

    /** To be called when the document has changed. */
    void follow() {
        Optional<OutputPort> pin = document.pinned();
        if (pin.isPresent() && !pin.equals(lastPin)) {
            materialChosen = Optional.empty();
        }
        lastPin = pin;
    }

    boolean isMaterial() {
        return materialChosen.orElseGet(this::suggestsMaterial);
    }

    void choose(boolean material) {
        materialChosen = material == suggestsMaterial() ? Optional.empty() : Optional.of(material);
    }

    /** The output that the 2D view shows. */
    Optional<OutputPort> output() {
        return document.pinned()
                .or(() -> document.shown()
                        .map(shown -> chosenOutput
                                .filter(chosen -> chosen.node().equals(shown.node())
                                        && outputs().contains(chosen.port()))
                                .orElse(shown)));
    }

    /** The names of the shown node's outputs. */
    List<String> outputs() {
        return document.shown().flatMap(output -> document.nodeAt(output.node())).flatMap(document.types()::of).stream()
                .flatMap(type -> type.outputs().stream())
                .map(Output::name)
                .toList();
    }

    void chooseOutput(String port) {
        chosenOutput = document.shown()
                .map(output -> new OutputPort(output.node(), outputs().indexOf(port) == 0 ? "" : port));
        if (document.pinned().isPresent()) {
            document.pin(chosenOutput);
        }
    }

    void togglePin() {
        document.pin(document.pinned().isPresent() ? Optional.empty() : output());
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
                .flatMap(node -> document.types()
                        .of(node)
                        .flatMap(type -> type.inputs().stream().findFirst())
                        .flatMap(input -> node.input(input.name())))
                .map(output -> output.withNode(place + output.node()));
    }

    private boolean suggestsMaterial() {
        return document.pinned().isEmpty()
                && document.edited().isEmpty()
                && GraphOutputs.of(document.root(), document.folder())
                        .byRole()
                        .keySet()
                        .containsAll(Set.of(Role.COLOR, Role.NORMAL));
    }
}
