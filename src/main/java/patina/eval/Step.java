package patina.eval;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.expression.ExpressionText;
import patina.file.FileException;
import patina.json.Json;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Environment;
import patina.node.Input;
import patina.node.NodeException;
import patina.node.Output;
import patina.node.Param;
import patina.node.ParamKind;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;

/** One computation of a plan. Two steps with the same digest give the same pixels at the same size. */
public final class Step {
    /** A variant is not reduced to fewer pixels than this along its longer side, which would lose its shape. */
    private static final int SMALLEST_VARIANT = 32;

    /** In larger textures, variants give up the detail that turning them needs, as they would fill the memory. */
    private static final int LARGEST_WITH_SPARE_DETAIL = 4096;

    private final String path;
    private final BuiltInNode type;
    private final Args args;
    private final Map<Input, Source.Computed> inputs;
    private final String digest;
    private final int depth;

    /** The one output that this step computes on demand, or null if it computes the node's ordinary outputs. */
    private final @Nullable Output demanded;

    /** For a step of one of the {@link Variants}, how often its number of pixels may be halved. */
    private final OptionalInt halvings;

    private final Map<Output, Step> onDemand = new ConcurrentHashMap<>();

    /** The arguments have no textures yet. */
    Step(String path, BuiltInNode type, Args args, Map<Input, Source.Computed> inputs) {
        this(path, type, args, inputs, OptionalInt.empty(), digestOf(type, args, inputs), null);
    }

    private Step(
            String path,
            BuiltInNode type,
            Args args,
            Map<Input, Source.Computed> inputs,
            OptionalInt halvings,
            String digest,
            @Nullable Output demanded) {
        this.halvings = halvings;
        this.path = path;
        this.type = type;
        this.args = args;
        this.inputs = inputs;
        this.digest = digest;
        this.depth = 1
                + inputs.values().stream()
                        .mapToInt(source -> source.step().depth)
                        .max()
                        .orElse(0);
        this.demanded = demanded;
    }

    /** One of the node's outputs. An output on demand has a step of its own, which runs only if it is read. */
    Source.Computed output(int index) {
        Output output = type.outputs().get(index);
        return output.onDemand()
                ? new Source.Computed(
                        onDemand.computeIfAbsent(
                                output,
                                key -> new Step(path, type, args, inputs, halvings, digest + '.' + key.name(), key)),
                        0)
                : new Source.Computed(this, index);
    }

    boolean isOnDemand() {
        return demanded != null;
    }

    /** A copy for {@link Variants}, whose pixels may be halved in number so many more times, as may its inputs'. */
    Step asVariant(String newPath, int more, Map<Input, Source.Computed> newInputs) {
        // The inputs are copied in the same way, so the original's digest and the further halvings say everything.
        String reduced = more == 0 ? digest : digest + '/' + more;
        return new Step(newPath, type, args, newInputs, OptionalInt.of(halvings.orElse(0) + more), reduced, demanded);
    }

    /** Its digest, and those of its outputs on demand. */
    Stream<String> digests() {
        return Stream.concat(Stream.of(this), onDemand.values().stream()).map(Step::digest);
    }

    /** Whether a new step of these parts would be the same. Never so if it reads a file, which may have changed. */
    boolean isSameAs(BuiltInNode otherType, Args otherArgs, Map<Input, Source.Computed> otherInputs) {
        Environment other = otherArgs.environment();
        return type.equals(otherType)
                && args.values().equals(otherArgs.values())
                && args.map().equals(otherArgs.map())
                && inputs.equals(otherInputs)
                && args.environment().withVariables(other.variables()).equals(other)
                && type.params().stream().allMatch(param -> readsAlike(param, other));
    }

    /** Only a formula reads variables as it is rendered. Other values hold the results of their expressions. */
    private boolean readsAlike(Param<?> param, Environment other) {
        if (param.kind() instanceof ParamKind.Formula && !args.environment().equals(other)) {
            String formula = args.get(param).toString();
            return args.environment().variablesIn(formula).equals(other.variablesIn(formula));
        }
        return !(param.kind() instanceof ParamKind.File);
    }

    /** The length of the longest chain that ends here. */
    int depth() {
        return depth;
    }

    public String path() {
        return path;
    }

    public String type() {
        return type.type();
    }

    /** The value that it is rendered with, if its type has this parameter. */
    public Optional<Json> value(String param) {
        return type.findParam(param).map(args.values()::json);
    }

    public String digest() {
        return digest;
    }

    public Map<Input, Source.Computed> inputs() {
        return inputs;
    }

    /** May read the node's files. One that cannot be read is left for the render to report. */
    public List<String> warnings() {
        try {
            return halvings.isPresent() ? List.of() : type.warnings(args);
        } catch (NodeException | FileException e) {
            return List.of();
        }
    }

    public List<Texture> render(Map<Input, Texture> textures, RenderContext context) {
        RenderContext own = context.resized(reduced(context.size()));
        Args fed = new Args(args.values(), textures, args.environment(), args.map());
        return demanded == null ? type.renderAll(fed, own) : List.of(type.renderOnDemand(demanded, fed, own));
    }

    private Size reduced(Size full) {
        int times = halvings.orElse(0);
        if (times > 0 && Math.max(full.width(), full.height()) > LARGEST_WITH_SPARE_DETAIL) {
            times++;
        }
        double least = Math.min(1, (double) SMALLEST_VARIANT / Math.max(full.width(), full.height()));
        double scale = Math.max(least, Math.sqrt(Math.scalb(1.0, -times)));
        return new Size((int) Math.ceil(full.width() * scale), (int) Math.ceil(full.height() * scale));
    }

    private static String digestOf(BuiltInNode type, Args args, Map<Input, Source.Computed> inputs) {
        StringBuilder text =
                new StringBuilder(type.type()).append(' ').append(args.values().version());
        for (Param<?> param : type.params()) {
            text.append('\n');
            if (param.kind() instanceof ParamKind.File) {
                text.append(FileStamp.of(
                        args.environment().folder(), args.get(param).toString()));
            } else if (param.kind() instanceof ParamKind.Formula) {
                // Its length marks where it ends, which is quicker than quoting a long text.
                String formula = args.get(param).toString();
                text.append(formula.length()).append(' ').append(formula);
                text.append(args.environment().variablesIn(formula));
            } else if (!args.get(param).equals(param.defaultValue())) {
                text.append(args.values().json(param));
            }
            if (param.kind() instanceof ParamKind.Seed
                    || (param.kind() instanceof ParamKind.Formula
                            && ExpressionText.usesSeed(args.get(param).toString()))) {
                text.append('@').append(args.environment().seed());
            }
        }
        if (args.map().isOfMaterial()) {
            text.append('\n').append(args.map());
        }
        inputs.forEach((input, source) -> text.append('\n')
                .append(input.name())
                .append(source.step().digest)
                .append(source.output()));
        try {
            byte[] hash =
                    MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
