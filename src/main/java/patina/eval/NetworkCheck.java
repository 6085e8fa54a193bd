package patina.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Frame;
import patina.graph.Network;
import patina.graph.edit.ExposedParamCheck;
import patina.graph.io.GraphReader;
import patina.json.Json;

/** Finds what is wrong with a graph or a group apart from its nodes: in its keys, exposed parameters and frames. */
public final class NetworkCheck {
    private final AvailableTypes types;
    private final NodeCheck names;
    private final Network network;
    private final List<Finding> found = new ArrayList<>();

    /** {@code repaired} gives the network without the fault, where dropping something mends it. */
    public record Finding(String message, Problem.Severity severity, Optional<Supplier<Network>> repaired) {}

    private NetworkCheck(AvailableTypes types, NodeCheck names, Network network) {
        this.types = types;
        this.names = names;
        this.network = network;
    }

    public static List<Finding> of(Network network, AvailableTypes types) {
        return of(network, types, new NodeCheck(types));
    }

    static List<Finding> of(Network network, AvailableTypes types, NodeCheck names) {
        NetworkCheck check = new NetworkCheck(types, names, network);
        check.keys("", network.extra(), GraphReader.GRAPH_KEYS, key -> {
            Map<String, Json> rest = new TreeMap<>(network.extra());
            rest.remove(key);
            return network.withExtra(rest);
        });
        network.exposed().forEach(check::exposed);
        network.frames().forEach(check::frame);
        return check.found;
    }

    private void exposed(ExposedParam exposed) {
        String subject = "exposed parameter \"" + exposed.name() + "\": ";
        keys(
                subject,
                exposed.extra(),
                GraphReader.EXPOSED_KEYS,
                key -> network.withExposed(changed(network.exposed(), exposed, old -> old.withoutExtra(key))));
        for (ExposedParam.Target target : exposed.targets()) {
            if (network.find(target.node()).isEmpty()) {
                mistake(subject
                        + names.unknown("node", target.node(), network.nodes().keySet()));
            } else if (types.target(network, target).isEmpty()) {
                types.of(network.node(target.node()))
                        .ifPresent(type -> mistake(subject + names.unknownParam(type, target.param())));
            }
        }
        ExposedParamCheck.conflict(types, network, exposed)
                .ifPresent(
                        cause -> found.add(new Finding(subject + cause, Problem.Severity.WARNING, Optional.empty())));
    }

    private void frame(Frame frame) {
        keys(
                "frame " + Json.of(frame.title()) + ": ",
                frame.extra(),
                GraphReader.FRAME_KEYS,
                key -> network.withFrames(changed(network.frames(), frame, old -> old.withoutExtra(key))));
    }

    private void keys(String subject, Map<String, Json> extra, List<String> known, Function<String, Network> without) {
        for (String key : GraphReader.strayKeys(extra)) {
            found.add(new Finding(
                    subject + names.unknown("key", key, known),
                    Problem.Severity.MISTAKE,
                    Optional.of(() -> without.apply(key))));
        }
    }

    private void mistake(String message) {
        found.add(new Finding(message, Problem.Severity.MISTAKE, Optional.empty()));
    }

    private static <T> List<T> changed(List<T> all, T one, UnaryOperator<T> change) {
        return all.stream()
                .map(each -> each.equals(one) ? change.apply(each) : each)
                .toList();
    }
}
