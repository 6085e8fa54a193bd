package patina.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.RenderException;
import patina.eval.Subject;
import patina.export.Exporter;
import patina.export.SavedExport;
import patina.file.FileException;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.GroupUse;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.io.ReferencedGraphs;
import patina.library.GraphSource;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.ScalarJson;
import patina.work.Workers;
import picocli.CommandLine;

/** {@code patina check}: reports the problems in graph files without rendering them. */
@CommandLine.Command(description = "Reports every problem in graph files. Renders nothing.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Parameters(paramLabel = "GRAPH", arity = "1..*", description = GraphOptions.GRAPH_HELP)
    private List<String> graphs = new ArrayList<>();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return terminal.forEach(graphs.stream().map(GraphSource::new).toList(), CheckCommand::check);
    }

    private static void check(GraphSource source) {
        Graph graph = source.read();
        Plan plan = Plan.of(graph, source.folder());
        Set<Problem> problems = new LinkedHashSet<>(plan.problems());
        problems.addAll(plan.warnings(plan.steps()));
        problems.addAll(unusedGroups(graph, source.folder()));
        problems.addAll(blankImages(plan));
        AvailableTypes types = AvailableTypes.of(graph);
        problems.addAll(missingFiles(graph.body(), "", types, source.folder()));
        graph.groups()
                .forEach((name, group) -> problems.addAll(
                        missingFiles(group, GroupType.PREFIX + name + Plan.INSIDE, types, source.folder())));
        problems.addAll(missingReferencedFiles(graph, source.folder()));
        exportProblems(plan, source.name()).forEach(cause -> problems.add(Problem.failure("", cause)));
        if (!problems.isEmpty()) {
            throw new RenderException(problems);
        }
    }

    /** What would stop {@code render --saved}, or be passed over by it. */
    private static List<String> exportProblems(Plan plan, String name) {
        Graph graph = plan.graph();
        List<String> causes = new ArrayList<>(SavedExport.unknownKeys(graph));
        try {
            SavedExport.read(graph, plan.folder())
                    .ifPresent(options -> Exporter.filesFor(
                            plan.outputs(), options.settings(name, graph.size(), graph.seed(), false), Workers.all()));
        } catch (GraphException | FileException e) {
            causes.add(String.valueOf(e.getMessage()));
        }
        return causes;
    }

    /** A plan looks only into the groups that are used. */
    private static List<Problem> unusedGroups(Graph graph, Path folder) {
        Set<String> used = GroupUse.neededBy(graph.body(), graph.groups()).keySet();
        List<Node> uses = graph.groups().keySet().stream()
                .filter(name -> !used.contains(name))
                .map(name -> Node.of(name, GroupType.PREFIX + name))
                .toList();
        return Plan.of(graph.withBody(Network.EMPTY.with(uses)), folder).problems().stream()
                .filter(problem -> problem.severity() != Problem.Severity.FAILURE
                        && !problem.node().isEmpty())
                .map(problem -> problem.at(GroupType.PREFIX + problem.node()))
                .toList();
    }

    /** Asks the plan, because an image in a group may get its path from the node that uses the group. */
    private static List<Problem> blankImages(Plan plan) {
        Subject path = Subject.Kind.PARAMETER.named("path");
        return plan.steps().stream()
                .filter(step -> step.type().equals("image")
                        && step.value("path").map(ScalarJson::text).orElse("").isBlank())
                .map(step -> Problem.failure(step.path(), path + " is empty: choose an image file")
                        .about(path))
                .toList();
    }

    private static List<Problem> missingFiles(Network network, String prefix, AvailableTypes types, Path folder) {
        List<Problem> problems = new ArrayList<>();
        for (Node node : network.nodes().values()) {
            for (Param<?> param : types.of(node).map(NodeType::params).orElse(List.of())) {
                if (param.kind() instanceof ParamKind.File) {
                    whyUnreadable(node.value(param).toString(), folder)
                            .ifPresent(cause -> problems.add(Problem.failure(prefix + node.id(), cause)
                                    .in(Subject.Kind.PARAMETER.named(param.name()))));
                }
            }
        }
        return problems;
    }

    /** The images and fonts that referenced graphs name. */
    private static List<Problem> missingReferencedFiles(Graph graph, Path folder) {
        ReferencedGraphs references = ReferencedGraphs.of(graph, folder);
        List<Problem> problems = new ArrayList<>();
        Map<String, Network> networks = new TreeMap<>(Map.of("", graph.body()));
        graph.groups().forEach((name, group) -> networks.put(GroupType.PREFIX + name + Plan.INSIDE, group));
        networks.forEach((prefix, network) -> network.nodes()
                .forEach((id, node) -> references.filesBehind(node.type()).stream()
                        .flatMap(file -> whyUnreadable(file.toString(), folder).stream())
                        .forEach(cause -> problems.add(Problem.failure(prefix + id, node.type() + ": " + cause)))));
        return problems;
    }

    private static Optional<String> whyUnreadable(String path, Path folder) {
        try {
            Path file = folder.resolve(path);
            return path.isBlank() || (Files.isRegularFile(file) && Files.isReadable(file))
                    ? Optional.empty()
                    : Optional.of(file + ": " + (Files.exists(file) ? "it is not a readable file" : "no such file"));
        } catch (InvalidPathException e) {
            return Optional.of("\"" + path + "\" is not a usable path: " + e.getReason());
        }
    }
}
