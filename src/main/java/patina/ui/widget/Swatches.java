package patina.ui.widget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import patina.math.Floats;
import patina.texture.ColorGradient;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.ui.session.Images;

/** Colours and gradients as JavaFX paints them. */
public final class Swatches {
    private static final CornerRadii ROUND = new CornerRadii(3);
    private static final int SMOOTH_PIECES = 8;
    private static final int DARK_SQUARE = 0xff808080;
    private static final int LIGHT_SQUARE = 0xffb4b4b4;
    private static final int SQUARE = 8;
    private static final Paint CHECKERBOARD = checkerboard();

    private Swatches() {}

    /** The opaque ARGB of the checkerboard that stands behind what is clear. */
    public static int checker(int column, int row) {
        return (column + row) % 2 == 0 ? LIGHT_SQUARE : DARK_SQUARE;
    }

    public static Color color(Rgba color) {
        return new Color(
                Floats.saturate(color.red()),
                Floats.saturate(color.green()),
                Floats.saturate(color.blue()),
                Floats.saturate(color.alpha()));
    }

    public static Background of(Rgba color) {
        return color.alpha() < 1 ? layers(CHECKERBOARD, color(color)) : layers(color(color));
    }

    public static Background of(ColorGradient gradient) {
        List<Stop> stops = new ArrayList<>();
        ColorGradient.Stop last = gradient.stops().get(0);
        for (ColorGradient.Stop stop : gradient.stops()) {
            if (gradient.interpolation() == ColorGradient.Interpolation.STEP) {
                stops.add(new Stop(stop.position(), color(last.color())));
            } else if (stop.position() > last.position()) {
                for (int piece = 1; piece < SMOOTH_PIECES; piece++) {
                    float at = Floats.lerp(last.position(), stop.position(), (float) piece / SMOOTH_PIECES);
                    stops.add(new Stop(at, color(gradient.at(at))));
                }
            }
            stops.add(new Stop(stop.position(), color(stop.color())));
            last = stop;
        }
        Paint paint = new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops);
        return gradient.channels().hasAlpha() ? layers(CHECKERBOARD, paint) : layers(paint);
    }

    /** The first lies at the back. */
    public static Background layers(Paint... paints) {
        return new Background(Stream.of(paints)
                .map(paint -> new BackgroundFill(paint, ROUND, null))
                .toArray(BackgroundFill[]::new));
    }

    /** {@code #rrggbb}, with alpha if it is not opaque. */
    public static String hex(Rgba color) {
        return Stream.of(color.red(), color.green(), color.blue(), color.alpha())
                .limit(color.alpha() < 1 ? 4 : 3)
                .map(part -> HexFormat.of().toHexDigits((byte) Math.round(part * 255)))
                .collect(Collectors.joining("", "#", ""));
    }

    private static Paint checkerboard() {
        int side = 2 * SQUARE;
        int[] pixels = new int[side * side];
        Arrays.setAll(pixels, at -> checker(at % side / SQUARE, at / side / SQUARE));
        return new ImagePattern(Images.of(Size.square(side), pixels), 0, 0, 12, 12, false);
    }
}
