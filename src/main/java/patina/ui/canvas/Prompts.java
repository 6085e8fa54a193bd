package patina.ui.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import patina.document.Anchor;
import patina.document.GroupLibrary;
import patina.document.GroupSaving;
import patina.document.NodeChoice;
import patina.graph.Comment;
import patina.graph.Frames;
import patina.graph.Node;
import patina.graph.Portals;

/** The questions that the canvas asks in place: which node, what name, what words for a frame. */
final class Prompts {
    private final Board board;
    private final Popover popover;
    private final Choices choices;

    Prompts(Board board, Popover popover, Choices choices) {
        this.board = board;
        this.popover = popover;
        this.choices = choices;
    }

    /** Where a node goes that is asked for with no place: in the selected wire, or after the selected node. */
    Anchor usualAnchor(NodeChoice choice) {
        return choice.takesInput() ? usualAnchor() : new Anchor.Free(board.pointer());
    }

    Anchor usualAnchor() {
        return board.diagram().wires().stream()
                .filter(wire -> board.selection.wire().equals(Optional.of(wire.socket())))
                .<Anchor>map(
                        wire -> new Anchor.OnWire(wire.socket(), wire.course().middle()))
                .findFirst()
                .orElseGet(() -> new Anchor.After(List.copyOf(board.selection.nodes()), board.pointer(), false));
    }

    void add(NodeChoice choice, Anchor anchor) {
        board.session.attempt(() -> {
            board.editing.add(List.of(choice), anchor);
            board.revealSelection();
        });
    }

    void search(Anchor anchor) {
        choices.reload();
        List<NodeChoice> fitting = choices.all().stream()
                .filter(choice -> anchor.takesGenerators() || choice.takesInput())
                .sorted(Comparator.comparing(
                        choice -> AddCommands.keyOf(choice.type().type()).isEmpty()))
                .toList();
        SearchForm form = new SearchForm(promptFor(anchor), fitting, choice -> {
            popover.close();
            add(choice, anchor);
        });
        popover.show(form, board.view.toScreen(board.pointer()).add(-24, -40), form.field, () -> {});
    }

    void rename(String id) {
        Node node = board.document.graph().node(id);
        String name = Portals.isPortal(node) ? Portals.nameOf(node) : id;
        askName(id, name, text -> "Name", true, text -> {
            if (!text.equals(name) && board.document.graph().find(id).isPresent()) {
                board.editing.rename(id, text);
            }
        });
    }

    void saveGroup(String id) {
        GroupSaving saving = new GroupSaving(board.document, board.session.library(), id);
        askGroupName(id, saving, saving.proposedName());
    }

    private void askGroupName(String id, GroupSaving saving, String proposed) {
        GroupLibrary library = board.session.library();
        UnaryOperator<String> note = text -> {
            if (library.hasOwn(saving.nameFor(text))) {
                return "You have a group of this name";
            }
            return library.hasShipped(saving.nameFor(text))
                    ? "Hides Patina's group of this name"
                    : "Save to your library as";
        };
        askName(id, proposed, note, false, text -> {
            String name = saving.nameFor(text);
            if (library.hasOwn(name)) {
                ReplaceForm form = new ReplaceForm(
                        name,
                        () -> {
                            popover.close();
                            askGroupName(id, saving, saving.proposedName());
                        },
                        () -> {
                            popover.close();
                            board.session.attempt(() -> saveGroupAs(saving, name));
                        });
                popover.show(form, cornerAbove(id), form.back, () -> {});
            } else {
                saveGroupAs(saving, name);
            }
        });
    }

    private void saveGroupAs(GroupSaving saving, String name) {
        String kept = saving.saveAs(name)
                .map(copy -> " The one it replaces is kept as " + copy + ".")
                .orElse("");
        choices.reload();
        board.session.host().tell("Saved \"" + name + "\" to your library." + kept);
    }

    void editFrame(int index) {
        Comment frame = board.diagram().frames().get(index);
        FrameForm form = new FrameForm(frame, popover::leave);
        popover.show(
                form,
                board.view.toScreen(frame.at()),
                form.title,
                () -> board.edit("Edit frame", graph -> {
                    int now = graph.body().comments().indexOf(frame);
                    return now < 0 ? graph : Frames.reworded(graph, now, form.applyTo(frame));
                }));
    }

    /** {@code eager} takes the name when the user clicks elsewhere, as well as on Enter. */
    private void askName(String id, String name, UnaryOperator<String> note, boolean eager, Consumer<String> onName) {
        TextField field = new TextField(name);
        Label label = new Label();
        label.getStyleClass().add("note");
        label.textProperty().bind(field.textProperty().map(note));
        VBox form = new VBox(label, field);
        form.getStyleClass().add("name-form");
        Runnable accept = () -> board.session.attempt(() -> onName.accept(field.getText()));
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                popover.close();
                accept.run();
            }
        });
        popover.show(form, cornerAbove(id), field, eager ? accept : () -> {});
    }

    private Point2D cornerAbove(String id) {
        return board.view.toScreen(board.diagram().shape(id).bounds().corner()).add(-8, -30);
    }

    private static String promptFor(Anchor anchor) {
        if (anchor instanceof Anchor.After after && !after.selection().isEmpty()) {
            return "Add after " + after.selection().get(after.selection().size() - 1);
        }
        if (anchor instanceof Anchor.From from) {
            return "Connect " + from.source() + " to";
        }
        if (anchor instanceof Anchor.Into into) {
            return "Feed " + into.socket().port() + " of " + into.socket().node() + " from";
        }
        return anchor instanceof Anchor.OnWire ? "Insert into the wire" : "Add a node";
    }
}
