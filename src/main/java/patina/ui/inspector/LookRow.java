package patina.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import patina.document.Document;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.Look;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.edit.LookEdits;
import patina.json.Json;
import patina.node.Axis;
import patina.node.ExpressionJson;
import patina.ui.inspector.control.ChoiceEditors;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.TextFields;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** A menu of looks with their pictures. For the open graph or group it also saves, renames and deletes them. */
final class LookRow {
    private final Form form;
    private final Document document;
    private final VBox view = Layouts.stack();

    /** The look whose name is being typed, which is "" for a new one. */
    private Optional<String> naming = Optional.empty();

    private LookRow(Form form) {
        this.form = form;
        document = form.document();
    }

    static Region ofGraph(Form form) {
        return new LookRow(form).forGraph();
    }

    /** The looks of a group, which set the parameters of one of its nodes. */
    static Region ofNode(Form form, String id) {
        return new LookRow(form).forNode(id);
    }

    private Region forGraph() {
        Optional<OutputPort> port =
                document.openGroup().map(group -> OutputPort.of(String.join(Plan.INSIDE, document.scope())));
        HBox line = chooser(
                this::looks,
                () -> LookEdits.present(document.graph()),
                look -> graph -> LookEdits.apply(graph, look.name()),
                port);
        line.getChildren()
                .addAll(
                        Layouts.styled(
                                Buttons.icon(
                                        "look-save", Feather.PLUS, "Save the present values as a look", () -> name("")),
                                "faint"),
                        Layouts.styled(
                                Buttons.menu("look-menu", Feather.MORE_VERTICAL, "More for looks", this::items),
                                "faint"));
        view.getChildren().addAll(line, form.optionalSection(() -> naming, this::nameField));
        form.observe(
                () -> !document.graph().body().params().isEmpty() || !looks().isEmpty(),
                useful -> Buttons.reveal(view, useful));
        return view;
    }

    private Region forNode(String id) {
        Supplier<List<Look>> looks = () -> document.graph()
                .find(id)
                .flatMap(document.types()::of)
                .map(type -> type instanceof GroupType group ? group.body().looks() : List.<Look>of())
                .orElse(List.of());
        Supplier<Optional<Look>> present = () -> looks.get().stream()
                .filter(look -> document.graph()
                        .find(id)
                        .filter(node -> withLook(node, look).equals(node))
                        .isPresent())
                .findFirst();
        HBox line = chooser(
                looks,
                present,
                look -> graph -> graph.update(id, node -> withLook(node, look)),
                Optional.of(OutputPort.of(document.path(id))));
        form.observe(() -> !looks.get().isEmpty(), any -> Buttons.reveal(line, any));
        return line;
    }

    /** An expression in a look names the group's own variables, which its node cannot see. */
    private static Node withLook(Node node, Look look) {
        Node changed = node;
        for (Map.Entry<String, Json> value : look.values().entrySet()) {
            changed = Stream.of(Axis.values())
                            .anyMatch(axis -> ExpressionJson.textOf(axis.of(value.getValue()))
                                    .isPresent())
                    ? changed.withoutParam(value.getKey())
                    : changed.withParam(value.getKey(), value.getValue());
        }
        return changed;
    }

    private HBox chooser(
            Supplier<List<Look>> looks,
            Supplier<Optional<Look>> present,
            Function<Look, UnaryOperator<Graph>> apply,
            Optional<OutputPort> port) {
        LookPictures pictures = new LookPictures(form);
        Supplier<String> shown =
                () -> present.get().map(Look::name).orElse(looks.get().isEmpty() ? "None saved" : "Custom");
        Region menu = ChoiceEditors.dropDown(form, shown, () -> {
            pictures.restart();
            List<MenuItem> items = new ArrayList<>();
            for (Look look : looks.get()) {
                MenuItem item = Buttons.option(
                        look.name(),
                        present.get().equals(Optional.of(look)),
                        () -> form.edit("Apply look", apply.apply(look)));
                // A look that does not fit has no picture, and the user is told why.
                form.session()
                        .attempt(() ->
                                item.setGraphic(pictures.of(look.name(), document.rootAfter(apply.apply(look)), port)));
                items.add(item);
            }
            return items.isEmpty() ? List.of(saveItem()) : items;
        });
        return Layouts.styled(new HBox(Layouts.caption("Look"), Layouts.field(menu, "look")), "param-head");
    }

    private List<Look> looks() {
        return document.graph().body().looks();
    }

    private MenuItem saveItem() {
        return Buttons.item("Save as a new look…", () -> name(""));
    }

    private List<MenuItem> items() {
        return List.of(
                saveItem(),
                forEachLook("Replace", name -> form.edit("Replace look", graph -> LookEdits.save(graph, name))),
                forEachLook("Rename", this::name),
                forEachLook("Delete", name -> form.edit("Delete look", graph -> LookEdits.delete(graph, name))));
    }

    private Menu forEachLook(String verb, Consumer<String> action) {
        Menu menu = new Menu(verb);
        looks().forEach(look -> menu.getItems().add(Buttons.item(look.name(), () -> action.accept(look.name()))));
        menu.setDisable(looks().isEmpty());
        return menu;
    }

    private void name(String look) {
        naming = Optional.of(look);
        form.refresh();
        if (view.lookup("#look-name") instanceof TextField field) {
            view.applyCss();
            field.requestFocus();
            field.selectAll();
        }
    }

    private Region nameField(String look, Form inner) {
        List<String> scope = document.scope();
        TextField field = TextFields.line(inner, () -> look, wanted -> {
            if (!document.scope().equals(scope)) {
                return;
            }
            if (!look.isEmpty()) {
                document.edit("Rename look", graph -> LookEdits.rename(graph, look, wanted));
            } else if (LookEdits.named(document.graph(), wanted.strip()).isPresent()) {
                throw new GraphException(
                        "there is already a look called \"" + wanted.strip() + "\": choose Replace to change it");
            } else {
                document.edit("Save look", graph -> LookEdits.save(graph, wanted));
            }
        });
        field.setPromptText("Type a name and press Enter");
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                naming = Optional.empty();
                form.refresh();
            }
        });
        return Layouts.styled(Layouts.row("Name", Layouts.field(field, "look-name")), "details");
    }
}
