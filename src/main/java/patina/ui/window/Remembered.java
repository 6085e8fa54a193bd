package patina.ui.window;

import patina.export.Target;
import patina.op.Kind;
import patina.op.Param;
import patina.op.Range;
import patina.texture.Axes;
import patina.ui.session.Look;

/** The keys of the settings file. Like a node's parameters, their names are permanent. */
final class Remembered {
    static final Param<Look> THEME = key("theme", Kind.Choice.of(Look.class), Look.DARK);
    static final Param<Axes<Integer>> WINDOW_SIZE =
            key("window-size", new Kind.PerAxis<>(new Kind.Whole(range(400, 100_000))), new Axes<>(1600, 960));
    static final Param<Boolean> MAXIMISED = key("maximised", new Kind.Switch(), false);
    static final Param<Boolean> LIBRARY_SHOWN = key("library-shown", new Kind.Switch(), true);

    // Places of dividers, as shares of what they divide.
    static final Param<Float> LIBRARY_DIVIDER = key("library-divider", new Kind.Real(range(0, 1)), 0.17f);
    static final Param<Float> SIDE_DIVIDER = key("side-divider", new Kind.Real(range(0, 1)), 0.7f);
    static final Param<Float> PREVIEW_DIVIDER = key("preview-divider", new Kind.Real(range(0, 1)), 0.53f);

    static final Param<Target> EXPORT_TARGET = key("export-target", Kind.Choice.of(Target.class), Target.PLAIN);

    private Remembered() {}

    private static <T> Param<T> key(String name, Kind<T> kind, T value) {
        return new Param<>(name, kind, value, "");
    }

    private static Range range(float min, float max) {
        return new Range(min, max, min, max, Range.Unit.NONE);
    }
}
