package patina.texture;

import java.util.ArrayList;
import java.util.List;

/** A small grid of numbers. */
public record Matrix(List<List<Float>> rows) {
    public Matrix {
        rows = rows.stream().map(List::copyOf).toList();
        if (rows.stream().mapToInt(List::size).distinct().count() != 1) {
            throw new IllegalArgumentException("a matrix needs rows of equal length");
        }
    }

    /** Fills rows of {@code width} numbers in reading order. */
    public static Matrix of(int width, float... values) {
        List<List<Float>> rows = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (i % width == 0) {
                rows.add(new ArrayList<>());
            }
            rows.get(i / width).add(values[i]);
        }
        return new Matrix(rows);
    }

    public int width() {
        return rows.get(0).size();
    }

    public int height() {
        return rows.size();
    }

    public float at(int row, int column) {
        return rows.get(row).get(column);
    }
}
