package patina.node;

import java.util.List;
import java.util.stream.Collectors;
import patina.json.Json;
import patina.texture.Axes;
import patina.texture.Curve;
import patina.texture.Matrix;
import patina.texture.Point;

/** Curves, lists of points and matrices in a graph file. */
final class ShapeJson {
    private static final float LARGEST_WEIGHT = 1e6f;

    private ShapeJson() {}

    static Curve readCurve(Json json) {
        Json.Obj object = ScalarJson.object(json, List.of("points", "smooth"), "a curve: {\"points\": [[x, y], ...]}");
        return new Curve(
                readPoints(object.find("points").orElse(json), 0, 1),
                object.find("smooth").map(ScalarJson::truth).orElse(false));
    }

    static Json write(Curve curve) {
        Json.Obj object = Json.object().with("points", write(curve.points()));
        return curve.smooth() ? object.with("smooth", Json.of(true)) : object;
    }

    static List<Point> readPoints(Json json, float min, float max) {
        return ScalarJson.list(
                        json, 1, ParamKind.Points.MOST, "1 to " + ParamKind.Points.MOST + " points: [[x, y], ...]")
                .stream()
                .map(point -> ScalarJson.list(point, 2, 2, "a point: [x, y]"))
                .map(point ->
                        new Point(ScalarJson.real(point.get(0), min, max), ScalarJson.real(point.get(1), min, max)))
                .toList();
    }

    static Json write(List<Point> points) {
        return Json.array(points, point -> Json.array(Json.of(point.x()), Json.of(point.y())));
    }

    static Matrix readMatrix(Json json, List<Axes<Integer>> shapes) {
        String form = shapes.stream()
                .map(shape -> shape.y() + " rows of " + shape.x())
                .collect(Collectors.joining(" or ", "", " numbers"));
        List<Json> rows = ScalarJson.list(json, 1, Integer.MAX_VALUE, form);
        int width = shapes.stream()
                .filter(shape -> shape.y() == rows.size())
                .findFirst()
                .orElseThrow(() -> ScalarJson.expected(form, json))
                .x();
        return new Matrix(rows.stream()
                .map(row -> ScalarJson.list(row, width, width, "a row of " + width + " numbers").stream()
                        .map(cell -> ScalarJson.real(cell, -LARGEST_WEIGHT, LARGEST_WEIGHT))
                        .toList())
                .toList());
    }

    static Json write(Matrix matrix) {
        return Json.array(matrix.rows(), row -> Json.array(row, cell -> Json.of(cell.floatValue())));
    }
}
