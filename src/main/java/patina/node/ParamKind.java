package patina.node;

import java.util.List;
import java.util.Optional;
import patina.json.Json;
import patina.math.Floats;
import patina.texture.Axes;
import patina.texture.ColorGradient;
import patina.texture.Curve;
import patina.texture.Matrix;
import patina.texture.Point;
import patina.texture.Rgba;

/** A type of parameter: which values are legal, and how they are written in a graph file. */
public sealed interface ParamKind<T> {
    /** As {@code patina nodes} prints it. */
    String name();

    /** Throws {@link BadValueException} if the value is of another type or out of range. */
    T read(Json json);

    Json write(T value);

    /** The nearest legal value. */
    default T clamp(T value) {
        return value;
    }

    /** The range of a number, or of a number for each axis. Other kinds have none. */
    default Optional<Range> numberRange() {
        return Optional.empty();
    }

    record Real(Range range) implements ParamKind<Float> {
        @Override
        public String name() {
            return "real";
        }

        @Override
        public Float read(Json json) {
            return ScalarJson.real(json, range.min(), range.max());
        }

        @Override
        public Json write(Float value) {
            return Json.of(value.floatValue());
        }

        @Override
        public Float clamp(Float value) {
            // Adding zero turns -0 into 0, as reading does.
            return Floats.clamp(value, range.min(), range.max()) + 0f;
        }

        @Override
        public Optional<Range> numberRange() {
            return Optional.of(range);
        }
    }

    record Int(Range range) implements ParamKind<Integer> {
        @Override
        public String name() {
            return "integer";
        }

        @Override
        public Integer read(Json json) {
            return ScalarJson.integer(json, (int) range.min(), (int) range.max());
        }

        @Override
        public Json write(Integer value) {
            return Json.of(value.intValue());
        }

        @Override
        public Integer clamp(Integer value) {
            return Math.max((int) range.min(), Math.min((int) range.max(), value));
        }

        @Override
        public Optional<Range> numberRange() {
            return Optional.of(range);
        }
    }

    record Seed() implements ParamKind<Integer> {
        @Override
        public String name() {
            return "seed";
        }

        @Override
        public Integer read(Json json) {
            return ScalarJson.integer(json, Integer.MIN_VALUE, Integer.MAX_VALUE);
        }

        @Override
        public Json write(Integer value) {
            return Json.of(value.intValue());
        }
    }

    record Switch() implements ParamKind<Boolean> {
        @Override
        public String name() {
            return "switch";
        }

        @Override
        public Boolean read(Json json) {
            return ScalarJson.truth(json);
        }

        @Override
        public Json write(Boolean value) {
            return Json.of(value);
        }
    }

    record Choice<E extends Enum<E>>(List<E> options) implements ParamKind<E> {
        public static <E extends Enum<E>> Choice<E> of(Class<E> type) {
            return new Choice<>(List.of(type.getEnumConstants()));
        }

        public List<String> names() {
            return options.stream().map(Names::of).toList();
        }

        @Override
        public String name() {
            return "choice";
        }

        @Override
        public E read(Json json) {
            String given = ScalarJson.text(json);
            int index = names().indexOf(Names.fold(given));
            if (index < 0) {
                throw new BadValueException(Names.unknown("choice", given, names()));
            }
            return options.get(index);
        }

        @Override
        public Json write(E value) {
            return Json.of(Names.of(value));
        }
    }

    /** One value for both axes, or {@code [x, y]}. */
    record PerAxis<T>(ParamKind<T> each) implements ParamKind<Axes<T>> {
        @Override
        public String name() {
            return "per-axis";
        }

        @Override
        public Axes<T> read(Json json) {
            if (!(json instanceof Json.Array)) {
                return Axes.both(each.read(json));
            }
            List<Json> pair = ScalarJson.list(json, 2, 2, "one value or [x, y]");
            return new Axes<>(each.read(pair.get(0)), each.read(pair.get(1)));
        }

        @Override
        public Json write(Axes<T> value) {
            return value.isUniform() ? each.write(value.x()) : Json.array(each.write(value.x()), each.write(value.y()));
        }

        @Override
        public Axes<T> clamp(Axes<T> value) {
            return value.map(each::clamp);
        }

        @Override
        public Optional<Range> numberRange() {
            return each.numberRange();
        }
    }

    record Color() implements ParamKind<Rgba> {
        @Override
        public String name() {
            return "color";
        }

        @Override
        public Rgba read(Json json) {
            return ColorJson.read(json);
        }

        @Override
        public Json write(Rgba value) {
            return ColorJson.write(value);
        }
    }

    record Gradient() implements ParamKind<ColorGradient> {
        @Override
        public String name() {
            return "gradient";
        }

        @Override
        public ColorGradient read(Json json) {
            return ColorJson.readGradient(json);
        }

        @Override
        public Json write(ColorGradient value) {
            return ColorJson.write(value);
        }
    }

    /** A curve whose points lie in 0..1 on both axes. */
    record CurveKind() implements ParamKind<Curve> {
        @Override
        public String name() {
            return "curve";
        }

        @Override
        public Curve read(Json json) {
            return ShapeJson.readCurve(json);
        }

        @Override
        public Json write(Curve value) {
            return ShapeJson.write(value);
        }
    }

    /** Positions on the texture. */
    record Points() implements ParamKind<List<Point>> {
        /** The largest coordinate on either side of 0, in widths or heights of the texture. */
        public static final float LIMIT = 4;

        /** The most points that a list may hold. */
        public static final int MOST = 1024;

        @Override
        public String name() {
            return "points";
        }

        @Override
        public List<Point> read(Json json) {
            return ShapeJson.readPoints(json, -LIMIT, LIMIT);
        }

        @Override
        public Json write(List<Point> value) {
            return ShapeJson.write(value);
        }

        @Override
        public List<Point> clamp(List<Point> value) {
            ParamKind<Float> axis = new Real(new Range(-LIMIT, LIMIT, 0, 1, Range.Unit.POSITION));
            return value.stream()
                    .map(point -> new Point(axis.clamp(point.x()), axis.clamp(point.y())))
                    .toList();
        }
    }

    /** A matrix of one of the given shapes. Fixed shapes may name their rows and columns for the editor. */
    record MatrixKind(List<Axes<Integer>> shapes, List<String> rowNames, List<String> columnNames)
            implements ParamKind<Matrix> {
        public static MatrixKind squares(Integer... sides) {
            return new MatrixKind(List.of(sides).stream().map(Axes::both).toList(), List.of(), List.of());
        }

        public static MatrixKind named(List<String> rows, List<String> columns) {
            return new MatrixKind(List.of(new Axes<>(columns.size(), rows.size())), rows, columns);
        }

        @Override
        public String name() {
            return "matrix";
        }

        @Override
        public Matrix read(Json json) {
            return ShapeJson.readMatrix(json, shapes);
        }

        @Override
        public Json write(Matrix value) {
            return ShapeJson.write(value);
        }
    }

    /** The kinds whose values are strings. */
    sealed interface Textual extends ParamKind<String> {
        @Override
        default String name() {
            return "text";
        }

        @Override
        default String read(Json json) {
            return ScalarJson.text(json);
        }

        @Override
        default Json write(String value) {
            return Json.of(value);
        }
    }

    record Text() implements Textual {}

    /** Text in the language of formulas. It names variables, so edits and the cache have to look into it. */
    record Formula() implements Textual {}

    /** A path relative to the graph file. Backslashes are read as slashes. */
    record File() implements Textual {
        @Override
        public String name() {
            return "path";
        }

        @Override
        public String read(Json json) {
            return ScalarJson.text(json).replace('\\', '/');
        }
    }
}
