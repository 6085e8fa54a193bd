package patina.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import patina.ui.command.Command;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** The preview's actions. Each is declared once, as a command for the menu and a button that shows its state. */
final class PreviewTools {
    private final List<Command> commands = new ArrayList<>();
    private final List<Runnable> refreshers = new ArrayList<>();
    private final Runnable changed;

    /** {@code changed} runs after every action. */
    PreviewTools(Runnable changed) {
        this.changed = changed;
    }

    List<Command> commands() {
        return List.copyOf(commands);
    }

    Command action(String section, String label, Runnable action, String... keys) {
        return add(Command.of(Command.Menu.PREVIEW, section, label, andRefresh(action), keys));
    }

    Command toggle(String section, String label, BooleanSupplier state, Runnable action, String... keys) {
        return add(Command.of(Command.Menu.PREVIEW, section, label, andRefresh(action), keys)
                .checkedWhen(state));
    }

    ToggleButton button(String id, Feather icon, Command command) {
        ToggleButton button = button(id, "", command);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    ToggleButton button(String id, String text, Command command) {
        String key = command.keys().stream()
                .limit(1)
                .map(first -> " (" + first.getDisplayText() + ")")
                .collect(Collectors.joining());
        ToggleButton button = Buttons.toggle("preview-" + id, text, command.label() + key, command.action());
        command.checked().ifPresent(state -> refreshers.add(() -> button.setSelected(state.getAsBoolean())));
        return button;
    }

    static List<MenuItem> items(List<Command> commands) {
        return commands.stream()
                .map(command -> Buttons.option(
                        command.label(),
                        command.checked().filter(BooleanSupplier::getAsBoolean).isPresent(),
                        command.action()))
                .toList();
    }

    static Region gap() {
        return Layouts.styled(new Region(), "gap");
    }

    void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    private Command add(Command command) {
        commands.add(command);
        return command;
    }

    private Runnable andRefresh(Runnable action) {
        return () -> {
            action.run();
            changed.run();
        };
    }
}
