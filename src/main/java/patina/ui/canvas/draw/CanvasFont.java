package patina.ui.canvas.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/**
 * The canvas's fonts, which measure, shorten and wrap text. Each character's width is measured once. Sizes and widths
 * are in pixels.
 */
public enum CanvasFont {
    REGULAR("Inter Regular"),
    BOLD("Inter SemiBold");

    private static final double MEASURED_SIZE = 100;
    private static final String ELLIPSIS = "…";

    private final String name;

    @SuppressWarnings("ImmutableEnumChecker") // A cache, used on the JavaFX thread alone.
    private final Map<Double, Font> fonts = new HashMap<>();

    @SuppressWarnings("ImmutableEnumChecker") // The same.
    private final Map<Integer, Double> advances = new HashMap<>();

    CanvasFont(String name) {
        this.name = name;
    }

    /** Sizes go in half pixels, so that zooming does not draw every glyph anew for every frame. */
    Font at(double size) {
        return fonts.computeIfAbsent(stepped(size), step -> new Font(name, step));
    }

    public double width(String text, double size) {
        double sum = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            sum += advance(text.codePointAt(i));
        }
        return sum * stepped(size);
    }

    /** The text, cut short with an ellipsis if it is wider than {@code maxWidth}. */
    public String elided(String text, double size, double maxWidth) {
        if (fitting(text, size, maxWidth) == text.length()) {
            return text;
        }
        return text.substring(0, fitting(text, size, maxWidth - width(ELLIPSIS, size)))
                        .stripTrailing()
                + ELLIPSIS;
    }

    /** Breaks at spaces where it can. The last line is elided if there is more. */
    public List<String> wrapped(String text, double size, double maxWidth, int mostLines) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().limit(mostLines + 1L).toList()) {
            String rest = paragraph;
            do {
                int end = fitting(rest, size, maxWidth);
                if (end < rest.length()) {
                    int space = rest.lastIndexOf(' ', end);
                    end = space > 0 ? space : Math.max(end, rest.offsetByCodePoints(0, 1));
                }
                lines.add(rest.substring(0, end));
                rest = rest.substring(end).stripLeading();
            } while (!rest.isEmpty() && lines.size() <= mostLines);
        }
        if (lines.size() > mostLines && mostLines > 0) {
            lines.set(mostLines - 1, elided(lines.get(mostLines - 1) + ELLIPSIS, size, maxWidth));
        }
        return lines.subList(0, Math.min(lines.size(), mostLines));
    }

    private int fitting(String text, double size, double maxWidth) {
        double left = maxWidth / stepped(size);
        int end = 0;
        while (end < text.length()) {
            left -= advance(text.codePointAt(end));
            if (left < 0) {
                break;
            }
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private double advance(int codePoint) {
        return advances.computeIfAbsent(codePoint, key -> {
            Text sample = new Text(Character.toString(key));
            sample.setFont(at(MEASURED_SIZE));
            return sample.getLayoutBounds().getWidth() / MEASURED_SIZE;
        });
    }

    private static double stepped(double size) {
        return Math.floor(size * 2 + 1e-6) / 2;
    }
}
