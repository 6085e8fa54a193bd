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
import patina.document.EditableValue;
import patina.document.MaterialWiring;
import patina.graph.ExposedParam;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.ReferenceTypes;
import patina.graph.edit.GroupDefinitions;
import patina.graph.edit.ParamSlot;
import patina.node.MovesPixels;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ShowsKernel;
import patina.nodes.graph.LoadNode;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.StoreNode;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.ParamEditors;
import patina.ui.inspector.control.TextFields;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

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
        Optional<NodeType> type = form.document().types().of(node);
        List<Region> parts = new ArrayList<>(List.of(page.header(node, type)));
        type.ifPresent(known -> parts.add(Layouts.named(Layouts.note(known.summary()), "node-summary")));
        parts.add(ProblemList.ofNode(form, node.id()));
        if (ReferenceTypes.isReference(node.type())) {
            parts.add(Notices.reference(form, node, type.isPresent()));
        }
        parts.add(Notices.linked(
                form,
                node.type(),
                () -> form.edit("Make unique", graph -> GroupDefinitions.madeUnique(graph, node.id()))));
        parts.add(Notices.older(form, node.id()));
        type.ifPresent(known -> parts.addAll(page.body(known)));
        return parts;
    }

    private Region header(Node node, Optional<NodeType> type) {
        List<String> scope = document.scope();
        TextField name = TextFields.line(form, () -> id, wanted -> {
            if (document.scope().equals(scope)) {
                document.rename(id, Ids.from(wanted, wanted));
            }
        });
        Buttons.explain(name, "The node's name. An output's name ends the name of its file.");
        Label kind = Layouts.label(Names.label(GroupType.shortName(node.type())), "type");
        kind.setLabelFor(name);
        HBox header = Layouts.line(Layouts.field(Layouts.styled(name, "title"), "node-name"), kind);
        if (type.isPresent() && GroupType.nameIn(node.type()).isPresent()) {
            List<String> inside = Stream.concat(scope.stream(), Stream.of(id)).toList();
            header.getChildren()
                    .add(Buttons.icon("node-enter", Feather.LOG_IN, "Enter the group", () -> document.goTo(inside)));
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

    private List<Region> body(NodeType type) {
        List<Region> parts = new ArrayList<>();
        if (type.type().equals(LevelsChart.TYPE)) {
            parts.add(LevelsChart.of(form, id, type));
        }
        if (type instanceof ShowsKernel) {
            parts.add(new KernelView(form, id, type).view());
        }
        if (type instanceof GroupType) {
            parts.add(LookRow.ofNode(form, id));
        }
        Map<Param<?>, Region> rows = new LinkedHashMap<>();
        type.params().forEach(param -> rows.put(param, row(type, param)));
        form.observe(
                () -> List.of(document.graph().find(id), document.environment(), handsOnMaterial()),
                changed -> document.graph()
                        .find(id)
                        .map(found -> found.values(type, document.environment()))
                        .ifPresent(values -> rows.forEach((param, row) ->
                                Buttons.reveal(row, param.appliesTo(values) && !isSetByMaterial(param)))));
        parts.addAll(rows.values());
        return parts;
    }

    /** A material's maps have their roles already, and its normals are always turned. */
    private boolean isSetByMaterial(Param<?> param) {
        return (param.equals(OutputNode.TYPE.role) || param.equals(MovesPixels.VECTORS)) && handsOnMaterial();
    }

    private boolean handsOnMaterial() {
        return new MaterialWiring(document.graph(), document.types()).carriesMaterial(OutputPort.of(id));
    }

    private <T> Region row(NodeType type, Param<T> param) {
        EditableValue<T> editable = EditableValue.of(document, id, param);
        ExposedParam.Target target = new ExposedParam.Target(id, param.name());
        Region control = type instanceof LoadNode load
                ? storeChooser(EditableValue.of(document, id, load.name))
                : type instanceof StoreNode store
                        ? TextFields.line(form, EditableValue.of(document, id, store.name))
                        : ParamEditors.of(
                                form,
                                ParamEditors.idOf(param),
                                param.kind(),
                                RenderedGradients.of(editable, param, document, () -> Optional.of(target)));
        ParamRow<T> row = new ParamRow<>(form, ParamEditors.idOf(param), param, editable, control);
        row.resetBy(() ->
                form.edit("Reset " + param.name(), graph -> graph.update(id, node -> node.withoutParam(param.name()))));
        ExposeButton.addTo(row, form, target);
        ExpressionMenu.addTo(row, form, param, editable, Optional.of(ParamSlot.of(id, param.name())));
        return row.view();
    }

    private Region storeChooser(EditableValue<String> name) {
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
        return Layouts.line(Layouts.growing(TextFields.line(form, name)), menu);
    }
}
