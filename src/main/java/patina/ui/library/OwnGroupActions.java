package patina.ui.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import patina.graph.io.GraphFile;
import patina.library.GroupLibrary;
import patina.library.LibraryEntry;
import patina.node.Names;
import patina.ui.command.KeyFilters;
import patina.ui.session.Session;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** Renames, deletes and restores the user's groups. Its view is the foot of the library. */
final class OwnGroupActions {
    private final Session session;
    private final GroupLibrary library;
    private final Runnable done;
    private final Label prompt = new Label("New name");
    private final TextField name = Layouts.named(new TextField(), "group-name");
    private final VBox renaming = Layouts.styled(new VBox(prompt, name), "group-renaming");
    private final Button deleted =
            Buttons.menu("deleted-groups", Feather.TRASH_2, "Brings a deleted group back.", this::restoreItems);
    private final VBox view = new VBox(renaming, deleted);
    private String renamed = "";

    /** {@code done} takes the focus when the name field closes. */
    OwnGroupActions(Session session, Runnable done) {
        this.session = session;
        this.library = session.library();
        this.done = done;
        prompt.setLabelFor(name);
        deleted.setText("Deleted groups");
        deleted.setContentDisplay(ContentDisplay.LEFT);
        Buttons.reveal(renaming, false);
        KeyFilters.onKey(name, KeyCode.ENTER, event -> session.attempt(this::finishRenaming));
        KeyFilters.onKey(name, KeyCode.ESCAPE, event -> done.run());
        name.focusWithinProperty().addListener((property, before, focused) -> {
            // Going to another program for a moment leaves the field open.
            if (!focused
                    && (name.getScene() == null || !name.equals(name.getScene().getFocusOwner()))) {
                Buttons.reveal(renaming, false);
            }
        });
    }

    /** The name of the user's group that a row stands for. */
    static Optional<String> groupIn(@Nullable LibraryRow row) {
        return row instanceof LibraryRow.Entry entry
                ? entry.choice()
                        .entry()
                        .filter(group -> group.origin() == LibraryEntry.Origin.USER)
                        .map(LibraryEntry::name)
                : Optional.empty();
    }

    Region view() {
        return view;
    }

    void refresh() {
        Buttons.reveal(deleted, !library.deleted().isEmpty());
    }

    List<MenuItem> itemsFor(String group) {
        return List.of(Buttons.item("Rename…", () -> rename(group)), Buttons.item("Delete", () -> delete(group)));
    }

    void rename(String group) {
        renamed = group;
        prompt.setText("Rename " + Names.label(group) + " to");
        name.setText(group);
        Buttons.reveal(renaming, true);
        name.requestFocus();
        name.selectAll();
    }

    void delete(String group) {
        session.attempt(() -> {
            library.delete(group);
            session.host()
                    .tell("Moved \"" + group + "\" to Deleted groups, at the foot of the library. Graphs keep their"
                            + " copies of it.");
        });
    }

    boolean hasDeleted() {
        return deleted.isVisible();
    }

    void showDeleted() {
        deleted.fire();
    }

    private void finishRenaming() {
        String result = library.rename(renamed, name.getText());
        if (!result.equals(renamed)) {
            session.host().tell("Renamed \"" + renamed + "\" to \"" + result + "\" in your library.");
        }
        done.run();
    }

    private List<MenuItem> restoreItems() {
        return library.deleted().stream()
                .map(file -> Buttons.item("Restore " + GraphFile.nameOf(file), () -> restore(file)))
                .toList();
    }

    private void restore(Path file) {
        session.attempt(() -> session.host().tell("\"" + library.restore(file) + "\" is back in your library."));
    }
}
