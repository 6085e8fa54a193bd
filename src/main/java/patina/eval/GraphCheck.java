package patina.eval;

import static patina.eval.Subject.Kind.EXPOSED_PARAMETER;
import static patina.eval.Subject.Kind.FRAME;
import static patina.eval.Subject.Kind.INPUT;
import static patina.eval.Subject.Kind.KEY;
import static patina.eval.Subject.Kind.PARAMETER;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.expression.Dialect;
import patina.expression.VariableNames;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Frame;
import patina.graph.Look;
import patina.graph.LookErrors;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Variable;
import patina.graph.io.GraphReader;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.Values;

/** Finds unknown names and values that do not fit, in a graph's nodes, keys, parameters, looks and frames. */
public final class GraphCheck {
    /** A search for the nearest name is slow in a large graph, so only the first few unknown names get a hint. */
    private static final int MOST_HINTS = 50;

    private int hints;

    /** The problems of a graph or a group, apart from those of its nodes. They are reported at {@code path}. */
    public List<Problem> ofNetwork(String path, Network network, AvailableTypes types) {
        List<Problem> found = new ArrayList<>(unknownKeys(path, network.extra(), GraphReader.GRAPH_KEYS));
        for (ExposedParam exposed : network.exposed()) {
            ofExposed(path, exposed, network, types)
                    .forEach(problem -> found.add(problem.in(EXPOSED_PARAMETER.named(exposed.name()))));
        }
        for (Variable variable : network.variables()) {
            ofVariable(path, variable)
                    .forEach(problem -> found.add(problem.in(Subject.Kind.VARIABLE.named(variable.name()))));
        }
        for (Look look : network.looks()) {
            // Only warnings, as the graph renders all the same.
            LookErrors.of(look, network, types)
                    .forEach((param, cause) -> found.add(Problem.warning(path, cause)
                            .in(PARAMETER.named(param))
                            .in(Subject.Kind.LOOK.named(look.name()))));
        }
        for (Frame frame : network.frames()) {
            unknownKeys(path, frame.extra(), GraphReader.FRAME_KEYS)
                    .forEach(problem -> found.add(problem.in(FRAME.named(frame.title()))));
        }
        return found;
    }

    /** The mistakes that keep a node from rendering. */
    List<Problem> ofNode(String path, Node node, Values values, Network network, AvailableTypes types) {
        List<Problem> found = new ArrayList<>(unknownKeys(path, node.extra(), GraphReader.NODE_KEYS));
        NodeType type = types.of(node).orElse(null);
        if (type == null) {
            found.add(Problem.mistake(path, unknownType(node.type(), types)));
            return found;
        }
        if (node.version() > type.newestVersion()) {
            String cause = "it is version " + node.version() + " of \"" + node.type() + "\", which needs a newer"
                    + " Patina: the newest here is version " + type.newestVersion();
            found.add(Problem.mistake(path, cause));
        }
        node.params().forEach((name, json) -> {
            String error = values.errors().get(name);
            if (error != null) {
                found.add(Problem.mistake(path, error).in(PARAMETER.named(name)));
            } else if (!(json instanceof Json.Null) && type.findParam(name).isEmpty()) {
                found.add(unknownParam(path, type, name));
            }
        });
        node.inputs().forEach((port, source) -> {
            if (type.findInput(port).isEmpty()) {
                List<String> known = type.inputs().stream().map(Input::name).toList();
                found.add(unknownSubject(path, INPUT.named(port), known));
            } else {
                badWire(source, network, types)
                        .ifPresent(
                                cause -> found.add(Problem.mistake(path, cause).in(INPUT.named(port))));
            }
        });
        return found;
    }

    /** A warning for each parameter whose value is null. */
    static List<Problem> nullParams(String path, Node node) {
        return node.params().entrySet().stream()
                .filter(param -> param.getValue() instanceof Json.Null)
                .map(param -> PARAMETER.named(param.getKey()))
                .map(param -> Problem.warning(path, param + " is null, and counts as left out")
                        .about(param))
                .toList();
    }

    /** As {@link Names#unknown}, with no hint once {@link #MOST_HINTS} have been given. */
    String unknown(String what, String name, Collection<String> known) {
        return Names.unknown(what, name, hints++ < MOST_HINTS ? known : List.of());
    }

    private List<Problem> ofExposed(String path, ExposedParam exposed, Network network, AvailableTypes types) {
        List<Problem> found = new ArrayList<>(unknownKeys(path, exposed.extra(), GraphReader.EXPOSED_KEYS));
        for (ExposedParam.Target target : exposed.targets()) {
            Node node = network.find(target.node()).orElse(null);
            if (node == null) {
                found.add(Problem.mistake(path, unknownNode(target.node(), network)));
            } else if (types.target(network, target).isEmpty()) {
                types.of(node).ifPresent(type -> found.add(unknownParam(path, type, target.param())));
            }
        }
        ExposedParamCheck.conflict(types, network, exposed).ifPresent(cause -> found.add(Problem.warning(path, cause)));
        return found;
    }

    private List<Problem> ofVariable(String path, Variable variable) {
        List<Problem> found = new ArrayList<>(unknownKeys(path, variable.extra(), GraphReader.VARIABLE_KEYS));
        variable.error().ifPresent(cause -> found.add(Problem.mistake(path, cause)));
        VariableNames.problem(variable.name(), Dialect.PARAMETER)
                .ifPresent(cause -> found.add(Problem.warning(path, "no expression can use it: " + cause)));
        if (variable.limits().isPresent() && !variable.kind().takesRange()) {
            found.add(Problem.warning(path, "it has a range, but only a number or an integer takes one"));
        }
        return found;
    }

    private List<Problem> unknownKeys(String path, Map<String, Json> extra, List<String> known) {
        return GraphReader.strayKeys(extra).stream()
                .filter(key ->
                        !(Names.fold(key).equals(GraphReader.EXPORT_KEY) && known.contains(GraphReader.EXPORT_KEY)))
                .map(key -> whyUnreadable(key, extra.getOrDefault(key, new Json.Null()))
                        .filter(cause -> known.contains(Names.fold(key)))
                        .map(cause -> Problem.mistake(path, cause).in(KEY.named(key)))
                        .orElseGet(() -> unknownSubject(path, KEY.named(key), known)))
                .toList();
    }

    /** A node's version and a graph's looks are among the extra keys if they could not be read. */
    private static Optional<String> whyUnreadable(String key, Json value) {
        if (Names.fold(key).equals("version")) {
            return Optional.of("expected a whole number from 1, or \"latest\", not " + value);
        }
        try {
            if (Names.fold(key).equals("looks")) {
                GraphReader.looks(value);
            }
            return Optional.empty();
        } catch (BadValueException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    private Problem unknownParam(String path, NodeType type, String name) {
        List<String> known = type.params().stream().map(Param::name).toList();
        return unknownSubject(path, PARAMETER.named(name), known);
    }

    private Problem unknownSubject(String path, Subject subject, List<String> known) {
        String cause = unknown(subject.kind().words(), subject.name(), known);
        return Problem.mistake(path, cause).about(subject);
    }

    private String unknownType(String type, AvailableTypes types) {
        return types.referenceError(type)
                .orElseGet(() -> unknown(
                        "type", type, types.libraryType(type).map(List::of).orElseGet(types::names)));
    }

    private String unknownNode(String id, Network network) {
        return unknown("node", id, network.nodes().keySet());
    }

    private Optional<String> badWire(OutputPort source, Network network, AvailableTypes types) {
        Node node = network.find(source.node()).orElse(null);
        if (node == null) {
            return Optional.of(unknownNode(source.node(), network));
        }
        return types.of(node)
                .filter(type -> source.indexIn(type) < 0)
                .map(NodeType::outputNames)
                .map(known -> "node \"" + source.node() + "\" has an " + unknown("output", source.port(), known));
    }
}
