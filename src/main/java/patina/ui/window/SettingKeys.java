package patina.ui.window;

import patina.export.Target;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.texture.Axes;
import patina.ui.session.EditorTheme;

/** The keys of the settings file. Like a node's parameters, their names are permanent. */
final class SettingKeys {
    static final Param<EditorTheme> THEME = key("theme", ParamKind.Choice.of(EditorTheme.class), EditorTheme.DARK);
    static final Param<Axes<Integer>> WINDOW_SIZE =
            key("window-size", new ParamKind.PerAxis<>(new ParamKind.Int(range(400, 100_000))), new Axes<>(1600, 960));
    static final Param<Boolean> MAXIMISED = key("maximised", new ParamKind.Switch(), false);
    static final Param<Boolean> LIBRARY_SHOWN = key("library-shown", new ParamKind.Switch(), true);

    // Places of dividers, as shares of what they divide.
    static final Param<Float> LIBRARY_DIVIDER = key("library-divider", new ParamKind.Real(range(0, 1)), 0.17f);
    static final Param<Float> SIDE_DIVIDER = key("side-divider", new ParamKind.Real(range(0, 1)), 0.7f);
    static final Param<Float> PREVIEW_DIVIDER = key("preview-divider", new ParamKind.Real(range(0, 1)), 0.53f);

    static final Param<Target> EXPORT_TARGET = key("export-target", ParamKind.Choice.of(Target.class), Target.PLAIN);

    /** A list of the graphs in the tabs, each as the command line would name it. */
    static final String OPEN_TABS = "open-tabs";

    /** Counts {@link #OPEN_TABS} from 1. The start gallery is 0. */
    static final Param<Integer> FRONT_TAB = key("front-tab", new ParamKind.Int(range(0, 100_000)), 0);

    private SettingKeys() {}

    private static <T> Param<T> key(String name, ParamKind<T> kind, T value) {
        return new Param<>(name, kind, value, "");
    }

    private static Range range(float min, float max) {
        return new Range(min, max, min, max, Range.Unit.NONE);
    }
}
