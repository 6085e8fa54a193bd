package patina.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.edit.WireEdits;
import patina.layout.AutoLayout;
import patina.node.Names;
import patina.node.NodeType;
import patina.nodes.Catalog;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.testing.Graphs;
import patina.texture.NormalConvention;
import patina.texture.Point;

class OutputRolesTest {
    private static final OutputNode OUTPUT = OutputNode.TYPE;

    private final Document document = Document.untitled("test", AutoLayout.placeMissing(Graphs.of("""
            {'id': 'noise', 'type': 'noise'}, {'id': 'cells', 'type': 'cells'}, {'id': 'bricks', 'type': 'bricks'},
            {'id': 'normal', 'type': 'normal', 'inputs': {'height': 'noise'}, 'params': {'convention': 'directx'}},
            {'id': 'soft', 'type': 'box-blur', 'inputs': {'image': 'normal'}},
            {'id': 'kept', 'type': 'store', 'inputs': {'image': 'soft'}, 'params': {'name': 'x'}},
            {'id': 'fetched', 'type': 'load', 'params': {'name': 'x'}},
            {'id': 'split', 'type': 'split', 'inputs': {'image': 'normal'}},
            {'id': 'paint', 'type': 'gradient-map', 'inputs': {'image': 'noise'}},
            {'id': 'select-color', 'type': 'select-color', 'inputs': {'image': 'paint'}},
            {'id': 'Wall_Roughness_2K', 'type': 'image'},
            {'id': 'loop', 'type': 'box-blur', 'inputs': {'image': 'loop'}},
            {'id': 'output', 'type': 'output'},
            {'id': 'spare', 'type': 'output', 'inputs': {'image': 'paint'}},
            {'id': 'use', 'type': 'group:part'}
            """, """
            'groups': {'part': {'nodes': [{'id': 'ink', 'type': 'gradient-map'}, {'id': 'out', 'type': 'output'}]}}
            """)));
    private final SelectionEdits editing = new SelectionEdits(document, new Selection(document));

    @ParameterizedTest
    @CsvSource({
        "normal, normal",
        "fetched, normal",
        "paint, color",
        "noise, height",
        "bricks, height",
        "Wall_Roughness_2K, roughness",
        "bricks.mortar, other",
        "cells, other",
        "split, other",
        "select-color, other",
        "loop, other"
    })
    void anOutputTakesItsRoleFromItsFirstWireInOneStep(String source, String role) {
        document.select(List.of("output"));
        wire(source, "output");
        assertThat(Names.of(edited().value(OUTPUT.role))).isEqualTo(role);
        assertThat(edited().id()).isEqualTo(role.equals("other") ? "output" : role);
        document.undo();
        assertThat(document.isUnsaved()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "albedo, color",
        "BaseColor, color",
        "metal-color, color",
        "metal, metallic",
        "wallAO, occlusion",
        "height-map-2, height",
        "rock_nor_gl_4k, normal",
        "Emissive, emission",
        "rusty-metal, other",
        "rough-stone, other",
        "color-id, other"
    })
    void aRenamedOutputTakesItsRoleFromTheLastWordOfItsName(String name, String role) {
        document.rename("spare", name);
        assertThat(Names.of(document.root().node(name).value(OUTPUT.role))).isEqualTo(role);
    }

    @Test
    void aNewNormalOutputIsSelectedNormalisedAndInItsSourcesConvention() {
        add(OUTPUT, new InsertionPoint.After(List.of("normal"), Point.ORIGIN, false));
        assertThat(edited().id()).isEqualTo("normal");
        assertThat(edited().input("image")).contains(OutputPort.of("normal-map"));
        assertThat(edited().value(OUTPUT.normalize)).isTrue();
        assertThat(edited().value(OUTPUT.convention)).isEqualTo(NormalConvention.DIRECTX);
    }

    @Test
    void aNodeAddedToAnOpenOutputStaysSelectedThoughItMakesWay() {
        add(
                Catalog.standard().find("occlusion").orElseThrow(),
                new InsertionPoint.Into(new InputPort("output", "image"), Point.ORIGIN));
        assertThat(edited().id()).isEqualTo("occlusion-map");
        assertThat(document.root().node("occlusion").value(OUTPUT.role)).isEqualTo(Role.OCCLUSION);
    }

    @Test
    void choosingTheRoleNormalTurnsNormalizeOnAndLeavingItTurnsItOff() {
        EditableValue.of(document, "spare", OUTPUT.role).set(Role.NORMAL);
        assertThat(document.root().node("spare").value(OUTPUT.normalize)).isTrue();
        EditableValue.of(document, "spare", OUTPUT.role).set(Role.OTHER);
        assertThat(document.root().node("spare").params()).isEmpty();
    }

    @Test
    void aChosenRoleARewiredOutputATakenRoleAndAGroupsPortAreLeftAlone() {
        wire("normal", "spare");
        assertThat(document.root().node("spare").params()).isEmpty();

        EditableValue.of(document, "spare", OUTPUT.role).set(Role.COLOR);
        document.rename("spare", "roughness");
        assertThat(document.root().node("roughness").value(OUTPUT.role)).isEqualTo(Role.COLOR);

        wire("paint", "output");
        assertThat(document.root().node("output").params()).isEmpty();

        document.goTo(List.of("use"));
        wire("ink", "out");
        document.rename("out", "height");
        assertThat(document.graph().node("height").params()).isEmpty();
    }

    private void add(NodeType type, InsertionPoint anchor) {
        editing.add(List.of(NodeChoice.of(type)), anchor);
    }

    private void wire(String source, String output) {
        document.edit(
                "Connect", graph -> WireEdits.connect(graph, OutputPort.parse(source), new InputPort(output, "image")));
    }

    private Node edited() {
        return document.edited().orElseThrow();
    }
}
