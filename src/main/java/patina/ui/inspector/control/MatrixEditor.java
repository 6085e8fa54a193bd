package patina.ui.inspector.control;

import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import patina.document.EditableValue;
import patina.node.Names;
import patina.node.ParamKind;
import patina.node.Range;
import patina.texture.Axes;
import patina.texture.Matrix;
import patina.ui.widget.Layouts;

/** A grid of numbers, and a choice of its size where there is one. */
final class MatrixEditor {
    private static final Range CELL = new Range(-1e6f, 1e6f, -4, 4, Range.Unit.NONE);

    private MatrixEditor() {}

    static Region of(Form form, String id, EditableValue<Matrix> editable, ParamKind.MatrixKind kind) {
        EditableValue<Axes<Integer>> shape =
                editable.part(matrix -> new Axes<>(matrix.width(), matrix.height()), MatrixEditor::resized);
        VBox cells = new VBox();
        form.section(cells, shape::get, (sides, inner) -> List.of(grid(inner, id, editable, kind)));
        return kind.shapes().size() == 1
                ? cells
                : Layouts.stack(
                        ChoiceEditors.of(form, shape, kind.shapes(), sides -> sides.x() + "×" + sides.y()), cells);
    }

    /** Crops or pads a matrix around its centre. New cells are 0. */
    static Matrix resized(Matrix matrix, Axes<Integer> shape) {
        int left = (matrix.width() - shape.x()) / 2;
        int top = (matrix.height() - shape.y()) / 2;
        return filled(shape.x(), shape.y(), (row, column) -> at(matrix, top + row, left + column));
    }

    private static Region grid(Form form, String id, EditableValue<Matrix> editable, ParamKind.MatrixKind kind) {
        GridPane grid = Layouts.styled(new GridPane(), "matrix");
        int top = kind.columnNames().isEmpty() ? 0 : 1;
        int left = kind.rowNames().isEmpty() ? 0 : 1;
        for (int row = 0; row < kind.rowNames().size(); row++) {
            grid.add(Layouts.label(Names.label(kind.rowNames().get(row)), "row-name"), 0, top + row);
        }
        for (int column = 0; column < kind.columnNames().size(); column++) {
            grid.add(
                    Layouts.growing(Layouts.label(Names.label(kind.columnNames().get(column)), "column-name")),
                    left + column,
                    0);
        }
        for (int row = 0; row < editable.get().height(); row++) {
            for (int column = 0; column < editable.get().width(); column++) {
                Region field = Layouts.growing(NumberField.real(form, cell(editable, row, column), CELL)
                        .withoutBar()
                        .describedAs("row " + (row + 1) + ", column " + (column + 1)));
                GridPane.setHgrow(field, Priority.ALWAYS);
                grid.add(Layouts.named(field, id + "-" + row + "-" + column), left + column, top + row);
            }
        }
        return grid;
    }

    private static EditableValue<Float> cell(EditableValue<Matrix> editable, int row, int column) {
        return editable.part(
                matrix -> at(matrix, row, column),
                (old, value) ->
                        filled(old.width(), old.height(), (y, x) -> y == row && x == column ? value : old.at(y, x)));
    }

    /** {@code cell} takes a row and a column. */
    private static Matrix filled(int width, int height, BiFunction<Integer, Integer, Float> cell) {
        float[] values = new float[width * height];
        for (int i = 0; i < values.length; i++) {
            values[i] = cell.apply(i / width, i % width);
        }
        return Matrix.of(width, values);
    }

    private static float at(Matrix matrix, int row, int column) {
        return row >= 0 && row < matrix.height() && column >= 0 && column < matrix.width() ? matrix.at(row, column) : 0;
    }
}
