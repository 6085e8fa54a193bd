package patina.ui.preview;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.node.Names;
import patina.shading.Shape;
import patina.shading.View;
import patina.ui.command.Command;
import patina.ui.widget.Buttons;

/** Builds the strip of buttons beside the lit preview. */
final class MaterialTools {
    private static final Map<Shape, Feather> ICONS = Map.of(
            Shape.SPHERE,
            Feather.CIRCLE,
            Shape.CUBE,
            Feather.BOX,
            Shape.CYLINDER,
            Feather.DATABASE,
            Shape.PLANE,
            Feather.SQUARE);
    private static final List<Integer> REPEATS = List.of(1, 2, 3, 4, 6, 8);

    /** Degrees above the plane. */
    private static final float LOW_ANGLE = 14;

    private MaterialTools() {}

    /** {@code reveal} brings the material into view, for an action that comes from the menu. */
    static VBox strip(PreviewTools tools, MaterialView material, Runnable reveal) {
        Function<UnaryOperator<View>, Runnable> look = change -> () -> {
            reveal.run();
            material.look(change);
        };
        VBox strip = new VBox();
        for (Shape shape : Shape.values()) {
            Command choose = tools.toggle(
                    "Shape/",
                    Names.label(shape),
                    () -> material.camera().shape() == shape,
                    look.apply(view -> view.withShape(shape)));
            strip.getChildren().add(tools.button(Names.of(shape), Objects.requireNonNull(ICONS.get(shape)), choose));
        }
        List<Command> counts = REPEATS.stream()
                .map(count -> tools.toggle(
                        "Repeats/",
                        count + " × " + count,
                        () -> material.camera().repeats() == count,
                        look.apply(view -> view.withRepeats(count))))
                .toList();
        Button repeats = Buttons.menu(
                "preview-repeats", Feather.GRID, "How often the tile repeats", () -> PreviewTools.items(counts));
        repeats.setGraphic(null);
        tools.onRefresh(() -> repeats.setText(material.camera().repeats() + "×"));
        Command parallax = tools.toggle(
                "Material",
                "Depth from the height map",
                () -> material.camera().depth() > 0,
                look.apply(view -> view.withDepth(view.depth() > 0 ? 0 : View.DEFAULT.depth())));
        Command light = tools.toggle(
                "Material", "Drag moves the light", material::dragMovesLight, material::toggleDragMovesLight, "Alt+L");
        tools.action(
                "Material",
                "Plane from a low angle",
                look.apply(view -> view.withShape(Shape.PLANE).withCamera(view.yaw(), LOW_ANGLE)));
        LightingTools lighting =
                new LightingTools(tools, material, change -> look.apply(change).run());
        strip.getChildren()
                .addAll(
                        PreviewTools.gap(),
                        repeats,
                        tools.button("parallax", Feather.LAYERS, parallax),
                        tools.button("light", Feather.SUN, light),
                        lighting.environmentMenu(),
                        lighting.modeMenu());
        return strip;
    }
}
