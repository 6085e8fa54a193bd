package patina.ui.inspector;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import patina.document.Document;
import patina.document.Setting;
import patina.graph.Exposed;
import patina.graph.GroupType;
import patina.graph.Groups;
import patina.graph.Ids;
import patina.graph.Node;
import patina.op.Declaration;
import patina.op.Names;
import patina.op.Param;
import patina.op.ShowsKernel;
import patina.ops.graph.Load;
import patina.ops.graph.Store;
import patina.ui.widget.Buttons;

/** The inspector's contents for one node. */
final class NodePage {
    private final Form form;
    private final Document document;
    private final String id;

    private NodePage(Form form, String id) {
        this.form = form;
        this.document = form.document();
        this.id = id;
    }

    static List<Region> of(Form form, Node node) {
        NodePage page = new NodePage(form, node.id());
        Optional<Declaration> type = form.document().types().of(node);
        List<Region> parts = new ArrayList<>(List.of(page.header(node, type)));
        type.ifPresent(known -> parts.add(Layouts.named(Layouts.note(known.summary()), "node-summary")));
        parts.add(Troubles.ofNode(form, node.id()));
        parts.add(Notices.linked(
                form, node.type(), () -> form.edit("Make unique", graph -> Groups.madeUnique(graph, node.id()))));
        parts.add(Notices.older(form, node.id()));
        type.ifPresent(known -> parts.addAll(page.body(known)));
        return parts;
    }

    private Region header(Node node, Optional<Declaration> type) {
        List<String> scope = document.scope();
        TextField name = TextEntries.line(form, () -> id, wanted -> {
            if (document.scope().equals(scope)) {
                document.rename(id, Ids.from(wanted, wanted));
            }
        });
        Buttons.explain(name, "The node's name. An output's name ends the name of its file.");
        Label kind = Layouts.styled(
                new Label(Names.label(GroupType.nameIn(node.type()).orElse(node.type()))), "type");
        HBox header = Layouts.line(Layouts.named(Layouts.growing(Layouts.styled(name, "title")), "node-name"), kind);
        if (type.filter(GroupType.class::isInstance).isPresent()) {
            header.getChildren()
                    .add(Buttons.icon(
                            "node-enter",
                            Feather.LOG_IN,
                            "Enter the group",
                            () -> document.goTo(
                                    Stream.concat(scope.stream(), Stream.of(id)).toList())));
        }
        if (node.bypass() || type.filter(known -> !known.inputs().isEmpty()).isPresent()) {
            ToggleButton bypass = Buttons.toggle(
                    "node-bypass",
                    Feather.SLASH,
                    "Bypass: hand the first input on unchanged",
                    () -> form.edit("Bypass", graph -> graph.update(id, old -> old.withBypass(!old.bypass()))));
            form.observe(() -> document.graph().find(id).filter(Node::bypass).isPresent(), on -> {
                bypass.setSelected(on);
                bypass.setText(on ? "Bypassed" : "");
            });
            header.getChildren().add(bypass);
        }
        return header;
    }

    private List<Region> body(Declaration type) {
        List<Region> parts = new ArrayList<>();
        if (type.type().equals(LevelsChart.TYPE)) {
            parts.add(LevelsChart.of(form, id, type));
        }
        if (type instanceof ShowsKernel) {
            parts.add(new KernelView(form, id, type).view());
        }
        Map<Param<?>, Region> rows = new LinkedHashMap<>();
        type.params().forEach(param -> rows.put(param, row(type, param)));
        form.observe(
                () -> document.graph().find(id),
                node -> node.map(found -> found.values(type))
                        .ifPresent(
                                values -> rows.forEach((param, row) -> Buttons.reveal(row, param.appliesTo(values)))));
        parts.addAll(rows.values());
        return parts;
    }

    private <T> Region row(Declaration type, Param<T> param) {
        Setting<T> setting = Setting.of(document, id, param);
        Exposed.Target target = new Exposed.Target(id, param.name());
        Region control = type instanceof Load load
                ? storeChooser(Setting.of(document, id, load.name))
                : type instanceof Store store
                        ? TextEntries.line(form, Setting.of(document, id, store.name))
                        : Editors.of(
                                form,
                                Editors.idOf(param),
                                param.kind(),
                                RenderedGradients.of(setting, param, document, () -> Optional.of(target)));
        ParamRow<T> row = new ParamRow<>(form, Editors.idOf(param), param, setting, control);
        row.resetBy(() ->
                form.edit("Reset " + param.name(), graph -> graph.update(id, node -> node.withoutParam(param.name()))));
        ExposureMark.addTo(row, form, target);
        return row.view();
    }

    private Region storeChooser(Setting<String> name) {
        Supplier<List<String>> stores = () ->
                document.graph().body().stores().keySet().stream().sorted().toList();
        Button menu = Buttons.menu(
                "param-name-stores",
                Feather.CHEVRON_DOWN,
                "Choose a store node",
                () -> stores.get().stream()
                        .map(store ->
                                Buttons.option(store, store.equals(Names.fold(name.get())), () -> name.set(store)))
                        .toList());
        form.observe(() -> stores.get().isEmpty(), menu::setDisable);
        return Layouts.line(Layouts.growing(TextEntries.line(form, name)), menu);
    }
}
