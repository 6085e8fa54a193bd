package patina.node;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import patina.texture.Axes;
import patina.texture.ColorGradient;
import patina.texture.Curve;
import patina.texture.Matrix;
import patina.texture.Point;
import patina.texture.Rgba;

/**
 * What a kind of node offers. A subclass declares its ports and parameters in field initialisers, in the order they
 * are to be shown, and the rest in its constructor. It changes nothing afterwards. Saved graphs rely on every name and
 * default for good.
 */
public abstract class NodeType {
    private static final List<Output> ONE_IMAGE = List.of(new Output("image", "The result."));

    private final String type;
    private final Category category;
    private final String summary;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Param<?>> params = new ArrayList<>();
    private final List<Version> versions = new ArrayList<>();
    private List<String> aliases = List.of();
    private boolean tiles = true;

    protected NodeType(String type, Category category, String summary) {
        this.type = type;
        this.category = category;
        this.summary = summary;
    }

    public final String type() {
        return type;
    }

    public final Category category() {
        return category;
    }

    public final String summary() {
        return summary;
    }

    public final List<String> aliases() {
        return aliases;
    }

    public final List<Input> inputs() {
        return Collections.unmodifiableList(inputs);
    }

    /** One called {@code image}, unless others are declared. */
    public final List<Output> outputs() {
        return outputs.isEmpty() ? ONE_IMAGE : Collections.unmodifiableList(outputs);
    }

    public final List<String> outputNames() {
        return outputs().stream().map(Output::name).toList();
    }

    public final List<Param<?>> params() {
        return Collections.unmodifiableList(params);
    }

    /** The versions after the first, oldest first. */
    public final List<Version> versions() {
        return Collections.unmodifiableList(versions);
    }

    public final int newestVersion() {
        return Version.FIRST + versions.size();
    }

    public final Optional<Input> findInput(String name) {
        return inputs.stream().filter(input -> input.name().equals(name)).findFirst();
    }

    public final Optional<Param<?>> findParam(String name) {
        return params.stream().filter(param -> param.name().equals(name)).findFirst();
    }

    /** Whether, at its defaults, it makes a seamless tile from seamless inputs. If not, its summary says so. */
    public final boolean tiles() {
        return tiles;
    }

    /** What one of its inputs may be given. */
    public WireKind takes(Input input) {
        return this instanceof MovesPixels mover && mover.movedInputs().contains(input)
                ? WireKind.EITHER
                : WireKind.PICTURE;
    }

    /** What one of its outputs gives. A node with inputs that take either kind gives that kind at its first output. */
    public WireKind gives(Output output) {
        return output.equals(outputs().get(0)) && inputs.stream().anyMatch(input -> takes(input) == WireKind.EITHER)
                ? WireKind.EITHER
                : WireKind.PICTURE;
    }

    /** Declares what other programs call this node, for the library's search. */
    protected final void alsoCalled(String... names) {
        aliases = List.of(names);
    }

    protected final void doesNotTile() {
        tiles = false;
    }

    protected final Input input(String name, String help) {
        return declare(new Input(name, true, help));
    }

    protected final Input optionalInput(String name, String help) {
        return declare(new Input(name, false, help));
    }

    protected final void output(String name, String help) {
        outputs.add(new Output(name, help));
    }

    /** An output that costs nothing until it is read. These come after all the others. */
    protected final void outputOnDemand(String name, String help) {
        outputs.add(new Output(name, help, true));
    }

    protected final Param<Float> real(String name, float value, Range range, String help) {
        return declare(new Param<>(name, new ParamKind.Real(range), value, help));
    }

    protected final Param<Axes<Float>> realPerAxis(String name, Axes<Float> value, Range range, String help) {
        return declare(new Param<>(name, new ParamKind.PerAxis<>(new ParamKind.Real(range)), value, help));
    }

    protected final Param<Integer> integer(String name, int value, Range range, String help) {
        return declare(new Param<>(name, new ParamKind.Int(range), value, help));
    }

    protected final Param<Axes<Integer>> integerPerAxis(String name, Axes<Integer> value, Range range, String help) {
        return declare(new Param<>(name, new ParamKind.PerAxis<>(new ParamKind.Int(range)), value, help));
    }

    protected final Param<Boolean> toggle(String name, boolean value, String help) {
        return declare(new Param<>(name, new ParamKind.Switch(), value, help));
    }

    protected final <E extends Enum<E>> Param<E> choice(String name, E value, String help) {
        return declare(new Param<>(name, ParamKind.Choice.of(value.getDeclaringClass()), value, help));
    }

    protected final <E extends Enum<E>> Param<Axes<E>> choicePerAxis(String name, E value, String help) {
        ParamKind<Axes<E>> kind = new ParamKind.PerAxis<>(ParamKind.Choice.of(value.getDeclaringClass()));
        return declare(new Param<>(name, kind, Axes.both(value), help));
    }

    protected final Param<Rgba> color(String name, Rgba value, String help) {
        return declare(new Param<>(name, new ParamKind.Color(), value, help));
    }

    protected final Param<ColorGradient> gradient(String name, ColorGradient value, String help) {
        return declare(new Param<>(name, new ParamKind.Gradient(), value, help));
    }

    protected final Param<Curve> curve(String name, Curve value, String help) {
        return declare(new Param<>(name, new ParamKind.CurveKind(), value, help));
    }

    protected final Param<Matrix> matrix(String name, Matrix value, ParamKind.MatrixKind shape, String help) {
        return declare(new Param<>(name, shape, value, help));
    }

    protected final Param<List<Point>> points(String name, List<Point> value, String help) {
        return declare(new Param<>(name, new ParamKind.Points(), value, help));
    }

    /** Read it with {@link Args#seed}. */
    protected final Param<Integer> seed() {
        return declare(new Param<>("seed", new ParamKind.Seed(), 0, "Another number gives another random result."));
    }

    protected final Param<String> text(String name, String value, String help) {
        return declare(new Param<>(name, new ParamKind.Text(), value, help));
    }

    /** Read it with {@link Args#file}. The node renders again when the file changes. */
    protected final Param<String> path(String name, String help) {
        return declare(new Param<>(name, new ParamKind.File(), "", help));
    }

    /** Declares the next version, which changes a look but no default. Ask for it with {@link Args#has}. */
    protected final Version version(int number, String change) {
        if (number != newestVersion() + 1) {
            throw new IllegalArgumentException("the next version of " + type + " is " + (newestVersion() + 1));
        }
        Version version = new Version(number, change);
        versions.add(version);
        return version;
    }

    protected final <T> Param<T> declare(Param<T> param) {
        params.add(param);
        return param;
    }

    protected final Input declare(Input input) {
        inputs.add(input);
        return input;
    }

    protected static Range range(float min, float max) {
        return new Range(min, max, min, max, Range.Unit.NONE);
    }

    protected static Range length(float min, float max) {
        return new Range(min, max, min, max, Range.Unit.LENGTH);
    }

    protected static Range position() {
        return new Range(-4, 4, 0, 1, Range.Unit.POSITION);
    }

    protected static Range degrees(float min, float max) {
        return new Range(min, max, min, max, Range.Unit.ANGLE);
    }

    protected static Range degrees() {
        return degrees(-360, 360).slider(-180, 180);
    }

    @Override
    public final String toString() {
        return type;
    }
}
