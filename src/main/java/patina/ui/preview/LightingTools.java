package patina.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.node.Names;
import patina.shading.Display;
import patina.shading.Lighting;
import patina.shading.ShadingMode;
import patina.shading.View;
import patina.ui.command.Command;
import patina.ui.widget.Buttons;

/** The lit preview's menus for the environment, the exposure and the map that is shown. */
final class LightingTools {
    /** Stops. The commands reach further than the slider. */
    private static final float STEP = 0.5f;

    private static final int SLIDER_REACH = 6;

    private final PreviewTools tools;
    private final MaterialView material;
    private final Consumer<UnaryOperator<View>> look;

    /** The last panorama that was read, if any, so that one can go back to it. */
    private List<Lighting> panoramas = List.of();

    LightingTools(PreviewTools tools, MaterialView material, Consumer<UnaryOperator<View>> look) {
        this.tools = tools;
        this.material = material;
        this.look = look;
    }

    Button environmentMenu() {
        List<Command> builtIn = Lighting.BUILT_IN.stream()
                .map(lighting -> tools.toggle(
                        "Environment/", Names.label(lighting.name()), () -> isChosen(lighting), () -> choose(lighting)))
                .toList();
        Command open = tools.action("Environment/", "From an HDR or EXR file…", this::choosePanorama);
        tools.action("Exposure/", "Brighter", () -> look.accept(view -> view.withExposure(exposure() + STEP)));
        tools.action("Exposure/", "Darker", () -> look.accept(view -> view.withExposure(exposure() - STEP)));
        tools.action("Exposure/", "Normal exposure", () -> look.accept(view -> view.withExposure(0)));
        return Buttons.menu("preview-environment", Feather.SUNRISE, "The environment and the exposure", () -> {
            List<MenuItem> items = new ArrayList<>(PreviewTools.items(builtIn));
            panoramas.forEach(own -> items.add(Buttons.option(own.name(), isChosen(own), () -> choose(own))));
            items.addAll(List.of(Buttons.item(open.label(), open.action()), new SeparatorMenuItem(), exposureSlider()));
            return items;
        });
    }

    Button modeMenu() {
        List<Command> modes = Stream.of(ShadingMode.values())
                .map(mode -> tools.toggle(
                        "On the shape/",
                        MaterialNotices.label(mode),
                        () -> display().mode() == mode,
                        () -> look.accept(view -> view.withMode(mode))))
                .toList();
        return Buttons.menu("preview-show", Feather.EYE, "What the shape shows", () -> PreviewTools.items(modes));
    }

    private MenuItem exposureSlider() {
        Slider slider = new Slider(-SLIDER_REACH, SLIDER_REACH, exposure());
        slider.setId("preview-exposure");
        slider.valueProperty()
                .addListener((property, old, stops) ->
                        look.accept(view -> view.withExposure(STEP * Math.round(stops.floatValue() / STEP))));
        return new CustomMenuItem(new VBox(4, new Label("Exposure"), slider), false);
    }

    private void choosePanorama() {
        material.choosePanorama(lighting -> {
            panoramas = List.of(lighting);
            choose(lighting);
        });
    }

    private void choose(Lighting lighting) {
        look.accept(view -> view.withLighting(lighting));
    }

    private boolean isChosen(Lighting lighting) {
        return display().lighting().equals(lighting);
    }

    private float exposure() {
        return display().exposure();
    }

    private Display display() {
        return material.camera().display();
    }
}
