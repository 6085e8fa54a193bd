package patina.ui.window;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import patina.node.Names;
import patina.ui.command.Command;
import patina.ui.command.KeyNames;
import patina.ui.widget.Layouts;
import patina.ui.window.ModalDialogs.Answer;

/** The dialog that finds any command of the menus by a few letters, shows its key and runs it. */
final class CommandSearch {
    private final List<Command> commands;
    private final TextField query = Layouts.named(new TextField(), "command-query");
    private final ListView<Command> matches = Layouts.named(new ListView<>(), "command-matches");

    private CommandSearch(List<Command> commands) {
        this.commands = commands;
        query.setPromptText("Type a command's name");
        query.textProperty().addListener(text -> list());
        query.addEventFilter(KeyEvent.KEY_PRESSED, this::step);
        matches.setAccessibleText("Commands");
        matches.setFocusTraversable(false);
        matches.setPlaceholder(Layouts.label("No command has these words.", "modal-text"));
        list();
    }

    static void show(ModalDialogs modals, List<Command> commands, Consumer<Runnable> runner) {
        CommandSearch search = new CommandSearch(commands);
        Button run = modals.show(
                "Find a command",
                Layouts.styled(new VBox(search.query, search.matches), "command-search"),
                Answer.CANCEL,
                new Answer("Run", () -> search.chosen().map(Command::action).ifPresent(runner)));
        search.matches.setCellFactory(list -> cell(run));
        search.matches
                .getSelectionModel()
                .selectedItemProperty()
                .addListener(
                        (property, old, now) -> run.setDisable(search.chosen().isEmpty()));
        search.query.requestFocus();
    }

    private Optional<Command> chosen() {
        return Optional.ofNullable(matches.getSelectionModel().getSelectedItem())
                .filter(Command::isEnabled);
    }

    /** Every typed word must be in the name of a command or of its menu. The closest that can run come first. */
    private void list() {
        String wanted = plain(query.getText());
        matches.getItems()
                .setAll(commands.stream()
                        .filter(command -> Stream.of(wanted.split(" ", -1))
                                .allMatch(plain(Names.label(command.menu()) + " " + command.fullLabel())::contains))
                        .sorted(Comparator.comparing((Command command) ->
                                        !plain(command.label()).equals(wanted))
                                .thenComparing(command -> !command.isEnabled())
                                .thenComparing(
                                        command -> !plain(command.label()).startsWith(wanted)))
                        .toList());
        matches.getSelectionModel().selectFirst();
        matches.scrollTo(0);
    }

    private void step(KeyEvent key) {
        if ((key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN)
                && !matches.getItems().isEmpty()) {
            int next = matches.getSelectionModel().getSelectedIndex() + (key.getCode() == KeyCode.UP ? -1 : 1);
            int index = Math.floorMod(next, matches.getItems().size());
            matches.getSelectionModel().select(index);
            // With a few rows above it.
            matches.scrollTo(Math.max(0, index - 5));
            key.consume();
        }
    }

    private static ListCell<Command> cell(Button run) {
        ListCell<Command> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Command command, boolean empty) {
                super.updateItem(command, empty);
                setGraphic(command == null ? null : row(command));
                setAccessibleText(command == null ? null : command.fullLabel() + " " + keyOf(command));
            }
        };
        cell.setOnMouseClicked(event -> {
            if (!cell.isEmpty()) {
                run.fire();
            }
        });
        return cell;
    }

    private static HBox row(Command command) {
        Label menu = Layouts.label(Names.label(command.menu()), "modal-text");
        Label key = Layouts.label(keyOf(command), "shortcuts-key");
        List.of(menu, key).forEach(label -> label.setMinWidth(Region.USE_PREF_SIZE));
        menu.setPrefWidth(54);
        HBox row = new HBox(menu, new Label(command.fullLabel()), WindowControls.spacer(), key);
        row.setDisable(!command.isEnabled());
        return row;
    }

    private static String keyOf(Command command) {
        return command.keys().stream().findFirst().map(KeyNames::of).orElse("");
    }

    /** Either spelling of colour finds the other. */
    private static String plain(String text) {
        return Names.fold(text).replace("colou", "colo").replace("…", "");
    }
}
