package patina.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import patina.algorithm.blur.convolution.ComplexKernel;
import patina.eval.Plan;
import patina.export.KernelFormat;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.Network;
import patina.graph.Node;
import patina.library.GraphSource;
import patina.node.Args;
import patina.node.Environment;
import patina.node.Names;
import patina.node.NodeException;
import patina.node.NodeType;
import patina.nodes.lens.HasSeparablePasses;
import patina.texture.RenderContext;
import picocli.CommandLine;

/** {@code patina kernel}: prints a blur's separable passes as JSON or as a shader. */
@CommandLine.Command(
        description = "Prints the separable passes of a bokeh-blur or a profile-blur, for use in a shader.")
final class KernelCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Parameters(paramLabel = "GRAPH", description = GraphOptions.GRAPH_HELP)
    private String file = "";

    @CommandLine.Option(
            names = "--node",
            required = true,
            paramLabel = "ID",
            description = "The blur. A node inside a group is GROUP-NODE/ID.")
    private String path = "";

    @CommandLine.Option(names = "--json", description = "Prints the taps and weights as JSON. This is the default.")
    private boolean json;

    @CommandLine.Option(names = "--glsl", description = "Prints a GLSL fragment shader.")
    private boolean glsl;

    @CommandLine.Option(names = "--hlsl", description = "Prints an HLSL pixel shader.")
    private boolean hlsl;

    @CommandLine.Mixin
    private GraphOptions options = new GraphOptions();

    KernelCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        options.validate();
        if ((json && (glsl || hlsl)) || (glsl && hlsl)) {
            throw new UsageException("give only one of --json, --glsl and --hlsl");
        }
        KernelFormat format = glsl ? KernelFormat.GLSL : hlsl ? KernelFormat.HLSL : KernelFormat.JSON;
        return terminal.forEach(List.of(new GraphSource(file)), source -> {
            terminal.out().print(format.write(passes(source)));
            terminal.out().flush();
        });
    }

    private ComplexKernel passes(GraphSource source) {
        Graph graph = options.read(source);
        terminal.warnings(source, GraphOptions.plan(graph, source), List.of());
        AvailableTypes types = AvailableTypes.of(graph);
        Found found = find(graph.body(), graph.environment(source.folder()), path, types);
        Node node = found.node();
        NodeType type = types.of(node).orElseThrow();
        if (!(type instanceof HasSeparablePasses blur)) {
            throw problem(
                    "its type is " + node.type() + ", and only bokeh-blur and profile-blur have separable passes");
        }
        try {
            Environment environment = found.environment();
            Args args = new Args(node.values(type, environment), Map.of(), environment);
            return blur.passes(args, new RenderContext(graph.size(), options.workers()));
        } catch (NodeException e) {
            throw problem(String.valueOf(e.getMessage()));
        }
    }

    private record Found(Node node, Environment environment) {}

    /** Looks in the graph and not in its plan, which has no step for a blur that is bypassed or has no input yet. */
    private Found find(Network network, Environment environment, String within, AvailableTypes types) {
        String[] ids = within.split(Plan.INSIDE, 2);
        Node node = network.find(ids[0])
                .orElseThrow(() -> new GraphException(
                        Names.unknown("node", ids[0], network.nodes().keySet())));
        if (ids.length == 1) {
            return new Found(node, environment);
        }
        if (types.of(node).orElseThrow() instanceof GroupType group) {
            Network body = group.bodyFor(node, environment);
            return find(body, body.environment(environment), ids[1], types);
        }
        throw problem("\"" + ids[0] + "\" is not a group");
    }

    private GraphException problem(String message) {
        return new GraphException("node \"" + path + "\": " + message);
    }
}
