package patina.ui.inspector.control;

import java.util.List;
import javafx.scene.control.Label;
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

    /** About the middle: new cells are 0. */
    static Matrix resized(Matrix matrix, Axes<Integer> shape) {
        int left = (matrix.width() - shape.x()) / 2;
        int top = (matrix.height() - shape.y()) / 2;
        float[] values = new float[shape.x() * shape.y()];
        for (int i = 0; i < values.length; i++) {
            int row = top + i / shape.x();
            int column = left + i % shape.x();
            values[i] = at(matrix, row, column);
        }
        return Matrix.of(shape.x(), values);
    }

    private static Region grid(Form form, String id, EditableValue<Matrix> editable, ParamKind.MatrixKind kind) {
        GridPane grid = Layouts.styled(new GridPane(), "matrix");
        int top = kind.columnNames().isEmpty() ? 0 : 1;
        int left = kind.rowNames().isEmpty() ? 0 : 1;
        for (int row = 0; row < kind.rowNames().size(); row++) {
            grid.add(Layouts.styled(new Label(Names.label(kind.rowNames().get(row))), "row-name"), 0, top + row);
        }
        for (int column = 0; column < kind.columnNames().size(); column++) {
            grid.add(
                    Layouts.growing(Layouts.styled(
                            new Label(Names.label(kind.columnNames().get(column))), "column-name")),
                    left + column,
                    0);
        }
        for (int row = 0; row < editable.get().height(); row++) {
            for (int column = 0; column < editable.get().width(); column++) {
                Region field = Layouts.growing(NumberField.real(form, cell(editable, row, column), CELL)
                        .withoutBar());
                GridPane.setHgrow(field, Priority.ALWAYS);
                grid.add(Layouts.named(field, id + "-" + row + "-" + column), left + column, top + row);
            }
        }
        return grid;
    }

    private static EditableValue<Float> cell(EditableValue<Matrix> editable, int row, int column) {
        return editable.part(matrix -> at(matrix, row, column), (matrix, value) -> {
            float[] values = new float[matrix.width() * matrix.height()];
            for (int i = 0; i < values.length; i++) {
                boolean here = i / matrix.width() == row && i % matrix.width() == column;
                values[i] = here ? value : matrix.at(i / matrix.width(), i % matrix.width());
            }
            return Matrix.of(matrix.width(), values);
        });
    }

    private static float at(Matrix matrix, int row, int column) {
        return row >= 0 && row < matrix.height() && column >= 0 && column < matrix.width() ? matrix.at(row, column) : 0;
    }
}
