package patina.ui.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polygon;
import patina.live.DrawingQueue;
import patina.texture.Texture;
import patina.ui.session.Session;

/** Draws the histogram of a texture, which it counts off the JavaFX thread. */
public final class HistogramChart extends Region implements AutoCloseable {
    private static final List<String> COLORS = List.of("red", "green", "blue");

    private final DrawingQueue queue;
    private Optional<Texture> texture = Optional.empty();
    private Optional<Histogram> histogram = Optional.empty();

    public HistogramChart(Session session) {
        queue = session.newDrawingQueue();
        getStyleClass().add("histogram");
    }

    public void show(Optional<Texture> other) {
        if (!other.equals(texture)) {
            texture = other;
            queue.submit(workers -> other.map(Histogram::of), this::draw);
        }
    }

    @Override
    public void close() {
        queue.close();
    }

    @Override
    protected void layoutChildren() {
        histogram.ifPresent(counts -> {
            for (int plane = 0; plane < counts.planes(); plane++) {
                ((Polygon) getChildren().get(plane)).getPoints().setAll(outline(counts, plane));
            }
        });
    }

    private void draw(Optional<Histogram> counted) {
        histogram = counted;
        int planes = counted.map(Histogram::planes).orElse(0);
        if (planes != getChildren().size()) {
            getChildren().clear();
            for (int plane = 0; plane < planes; plane++) {
                Polygon area = new Polygon();
                area.setManaged(false);
                area.getStyleClass().add(planes == 1 ? "grey" : COLORS.get(plane));
                getChildren().add(area);
            }
        }
        layoutChildren();
    }

    private List<Double> outline(Histogram counts, int plane) {
        double ceiling = counts.ceiling();
        double step = getWidth() / Histogram.BINS;
        List<Double> points = new ArrayList<>(List.of(getWidth(), getHeight(), 0.0, getHeight()));
        for (int bin = 0; bin < Histogram.BINS; bin++) {
            double y = getHeight() - (getHeight() - 3) * Math.min(1, counts.count(plane, bin) / ceiling);
            points.addAll(List.of(bin * step, y, (bin + 1) * step, y));
        }
        return points;
    }
}
