package patina.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import patina.graph.Frame;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.graph.edit.MoveEdits;
import patina.json.Json;
import patina.testing.PlacedGraphs;
import patina.texture.Point;
import patina.ui.Fx;
import patina.ui.Pinch;

class MouseTest extends CanvasFixture {
    @Test
    void aDoubleClickPinsAndAClickEditsAnotherMeanwhile() {
        click(node("out"), MouseButton.PRIMARY, 2);
        click(node("soft"));
        assertThat(Fx.get(document::pinned)).contains(OutputPort.of("out"));
        assertThat(Fx.get(document::selection)).containsExactly("soft");
        click(output("wall.mortar"), MouseButton.PRIMARY, 2);
        assertThat(Fx.get(document::pinned)).contains(OutputPort.parse("wall.mortar"));
    }

    @Test
    void aDragRightAfterAClickIsNoDoubleClick() {
        Point2D from = node("clouds");
        click(from);
        pull(from, from.add(80, 0));
        assertThat(graph().node("clouds").place()).isEqualTo(new Point(80, 320));
        assertThat(Fx.get(document::pinned)).isEmpty();
    }

    @Test
    void aDragMovesANodeInOneStepAndEscapeGivesItUp() {
        hold(node("mix"), node("mix").add(200, 40), MouseButton.PRIMARY);
        keys(KeyCode.ESCAPE);
        letGo(MouseButton.PRIMARY);
        assertThat(graph()).isEqualTo(START);
        pull(node("clouds"), node("clouds").add(80, -40));
        assertThat(graph().node("clouds").place()).isEqualTo(new Point(80, 280));
        assertOneStep();
    }

    @Test
    void wiresAreDraggedFromEitherEndAndOntoANode() {
        pull(output("wall.mortar"), input("mix", "mask"));
        pull(input("mix", "base"), output("clouds"));
        pull(output("soft"), node("mix").add(10, 0));
        awaitWires("wall.mortar>mix.mask", "clouds>mix.base", "soft>mix.layer");
    }

    @Test
    void aWireIsPickedUpAndMovedOrDropped() {
        pull(input("out", "image"), input("mix", "base"));
        assertThat(PlacedGraphs.wires(graph())).containsExactly("soft>mix.base", "wall>soft.image");
        assertOneStep();
        pull(input("soft", "image"), at(EMPTY));
        assertThat(PlacedGraphs.wires(graph())).containsExactly("soft>out.image");
    }

    @Test
    void aWireThatWouldMakeACycleTurnsRedAndIsRefused() {
        Point2D target = node("soft");
        hold(output("out"), target, MouseButton.PRIMARY);
        Fx.await(
                "the end is red",
                () -> colorAt(target).getRed() > 2 * colorAt(target).getGreen());
        letGo(MouseButton.PRIMARY);
        assertThat(graph()).isEqualTo(START);
        assertThat(host.told).singleElement().asString().contains("loop");
    }

    @Test
    void aWireDroppedOnNothingAsksForANodeAndConnectsIt() {
        pull(output("wall.random"), at(EMPTY));
        enter("lev");
        awaitWires("wall.random>levels.image");
        assertOneStep();
        pull(input("mix", "layer"), at(new Point(240, 200)));
        enter("cel");
        awaitWires("cells>mix.layer");
    }

    @Test
    void aNodeDroppedOnAWireGoesIntoIt() {
        pull(node("mix"), at(ON_WIRE));
        awaitWires("wall>mix.base", "mix>soft.image");
        assertOneStep();
    }

    @Test
    void aNodeSnapsOntoAnotherAndTheStackMovesAsOneUntilItIsPulledApart() {
        pull(node("mix"), node("clouds").add(120, 14));
        awaitWires("clouds>mix.base");
        assertThat(graph().node("mix").place()).isEqualTo(new Point(108, 320));
        pull(node("clouds"), node("clouds").add(160, 0));
        assertThat(graph().node("mix").place()).isEqualTo(new Point(268, 320));
        holding(shortcut(), () -> pull(node("mix"), node("mix").add(160, 0)));
        assertThat(graph().node("clouds").place()).isEqualTo(new Point(160, 320));
        assertThat(graph().node("mix").place()).isEqualTo(new Point(428, 320));
    }

    @Test
    void aBoxSelectsShiftAddsAndAClickOnNothingClears() {
        pull(at(new Point(500, 500)), node("clouds"));
        holding(KeyCode.SHIFT, () -> click(node("out")));
        assertThat(Fx.get(document::selection)).containsExactly("clouds", "mix", "out");
        click(at(EMPTY));
        assertThat(Fx.get(document::selection)).isEmpty();
    }

    @Test
    void aWireIsCutByAStrokeOrSelectedAndDeleted() {
        holding(shortcut(), () -> pull(at(ON_WIRE.plus(0, -50)), at(ON_WIRE.plus(10, 60))));
        assertThat(PlacedGraphs.wires(graph())).containsExactly("soft>out.image");
        click(at(ON_WIRE.plus(320, 0)));
        keys(KeyCode.DELETE);
        assertThat(PlacedGraphs.wires(graph())).isEmpty();
    }

    @Test
    void aDoubleClickOnAWireAddsAReroute() {
        click(at(ON_WIRE), MouseButton.PRIMARY, 2);
        awaitWires("wall>reroute.image", "reroute>soft.image");
    }

    @Test
    void aRightClickSearchesAtThePointerOrOpensANodesMenu() {
        click(at(EMPTY), MouseButton.SECONDARY, 1);
        enter("check");
        assertThat(node("checker").distance(at(EMPTY))).isLessThan(MoveEdits.STEP);
        click(node("soft"), MouseButton.SECONDARY, 1);
        click(at("Bypass"));
        Fx.await("it is bypassed", () -> document.graph().node("soft").bypass());
    }

    @Test
    void theViewPansWithoutAMiddleButtonAndZoomsAboutThePointer() {
        Point2D before = node("soft");
        hold(at(EMPTY), at(EMPTY).add(-60, 30), MouseButton.SECONDARY);
        letGo(MouseButton.SECONDARY);
        holding(KeyCode.ALT, () -> pull(node("mix"), node("mix").add(20, 20)));
        Point2D panned = before.add(-40, 50);
        assertThat(node("soft").distance(panned)).isLessThan(1.5);
        hover(panned);
        robotContext().getBaseRobot().scrollMouse(80);
        assertThat(node("soft").distance(panned)).isLessThan(1.5);
        assertThat(node("soft").distance(node("out"))).isNotCloseTo(320, within(40.0));
        keys(KeyCode.HOME);
        assertThat(node("soft")).isEqualTo(before);
        assertThat(graph()).isEqualTo(START);
    }

    @Test
    void aPinchZoomsAboutTheFingers() {
        Point2D fingers = node("soft");
        Pinch.on(Fx.get(() -> panel.view().getChildrenUnmodifiable().get(0)), fingers, 0.5);
        assertThat(node("soft").distance(fingers)).isLessThan(1.5);
        assertThat(node("soft").distance(node("out"))).isCloseTo(160, within(2.0));
    }

    @Test
    void aNodeHeldBeyondTheEdgeScrollsTheViewAlong() {
        Bounds view = Fx.get(() -> panel.view().localToScreen(panel.view().getLayoutBounds()));
        hold(node("clouds"), new Point2D(view.getMinX() - 60, node("clouds").getY()), MouseButton.PRIMARY);
        Fx.await(
                "the others have left the view",
                () -> new ScreenPoints(panel).node("wall").getX() > view.getMaxX());
        letGo(MouseButton.PRIMARY);
        assertThat(graph().node("clouds").place().x()).isLessThan((float) -view.getWidth());
        assertOneStep();
    }

    @Test
    void aClickOnTheMinimapGoesThere() {
        change(graph -> graph.update("out", node -> node.movedTo(new Point(3000, 1900))));
        Bounds view = Fx.get(() -> panel.view().localToScreen(panel.view().getLayoutBounds()));
        assertThat(view.contains(node("out"))).isFalse();
        click(new Point2D(view.getMaxX() - 22, view.getMaxY() - 18));
        assertThat(view.contains(node("out"))).isTrue();
    }

    @Test
    void aFrameIsTitledTintedMovedWithItsNodesAndResized() {
        select("clouds");
        keys(shortcut(), KeyCode.J);
        write("Sky_1", 0);
        click(at(".tint.red"));
        keys(KeyCode.ENTER);
        Frame frame = graph().body().frames().get(0);
        assertThat(frame).extracting(Frame::title, Frame::tint).containsExactly("Sky_1", Frame.Tint.RED);
        Point2D title = at(frame.at().plus(60, 16));
        pull(title, title.add(40, -48));
        assertThat(graph().node("clouds").place()).isEqualTo(new Point(40, 272));
        Rect bounds = graph().body().frames().get(0).bounds();
        Point2D corner = at(new Point(bounds.right(), bounds.bottom()));
        pull(corner, corner.add(80, 40));
        assertThat(graph().body().frames().get(0).bounds())
                .isEqualTo(new Rect(bounds.x(), bounds.y(), bounds.width() + 80, bounds.height() + 40));
    }

    @Test
    void aNodeShowsItsPictureAndItsWireShowsThatItIsColour() {
        Fx.await(
                "the wire is grey",
                () -> colorAt(new ScreenPoints(panel).of(ON_WIRE)).getBrightness() > 0.4);
        assertThat(Fx.get(() -> colorAt(new ScreenPoints(panel).of(ON_WIRE)).getSaturation()))
                .isLessThan(0.1);
        change(graph -> graph.update("wall", node -> node.withType("flat").withParam("color", Json.of("#ff0000"))));
        Fx.await(
                "the red is inverted",
                () -> colorAt(new ScreenPoints(panel).node("soft")).equals(Color.CYAN));
        assertThat(Fx.get(() -> colorAt(new ScreenPoints(panel).of(ON_WIRE)).getSaturation()))
                .isGreaterThan(0.4);
    }

    @Test
    void restingOnAFailedNodeShowsItsWholeError() {
        change(graph -> graph.update("clouds", node -> node.withType("noize")));
        Fx.await(
                "it has failed",
                () -> !host.session.renders().status("clouds").errors().isEmpty());
        hover(node("clouds"));
        Fx.await(
                "the tooltip shows",
                () -> Window.getWindows().stream()
                        .anyMatch(window ->
                                window instanceof Tooltip tip && tip.getText().contains("did you mean \"noise\"")));
    }
}
