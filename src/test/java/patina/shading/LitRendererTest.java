package patina.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.export.RenderedOutput;
import patina.nodes.graph.Role;
import patina.simd.Simd;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.NormalConvention;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

class LitRendererTest {
    private static final int SIDE = 48;
    private static final int MIDDLE = SIDE / 2;
    private static final RenderedOutput BLACK = flat(Role.COLOR, Rgba.BLACK);
    private static final RenderedOutput METAL = flat(Role.METALLIC, Rgba.WHITE);
    private static final RenderedOutput WAVES =
            layer(Role.HEIGHT, Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> 0.5 + 0.5 * Math.sin(phase(x + y))));

    @ParameterizedTest
    @EnumSource(Shape.class)
    void aShapeFitsThePictureWithASmoothOutline(Shape shape) {
        Texture picture = render(View.DEFAULT.withShape(shape));
        assertThat(picture.pixel(MIDDLE, MIDDLE).alpha()).isOne();
        assertThat(picture.alphaPlane()).contains(Samples.fromFloat(0.5f));
        for (int i = 0; i < SIDE; i++) {
            assertThat(List.of(
                            picture.pixel(i, 0),
                            picture.pixel(0, i),
                            picture.pixel(i, SIDE - 1),
                            picture.pixel(SIDE - 1, i)))
                    .allMatch(pixel -> pixel.alpha() == 0);
        }
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void aTileIsNeitherMirroredNorUpsideDown(Shape shape) {
        RenderedOutput ramps = layer(
                Role.EMISSION,
                Pictures.of(64, 64, Channels.RGB, (x, y, plane) -> plane == 0 ? x / 64.0 : plane == 1 ? y / 64.0 : 0));
        View view = shape == Shape.SPHERE
                ? View.DEFAULT
                : View.DEFAULT.withShape(shape).withOrbit(0, 10);
        Texture picture = render(view, BLACK, ramps);
        assertThat(picture.pixel(MIDDLE + 5, MIDDLE).red())
                .isGreaterThan(picture.pixel(MIDDLE - 5, MIDDLE).red() + 0.1f);
        assertThat(picture.pixel(MIDDLE, MIDDLE + 5).green())
                .isGreaterThan(picture.pixel(MIDDLE, MIDDLE - 5).green() + 0.1f);
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void theEndsOfEveryRangeGiveAPictureThatThreadsDoNotChange(Shape shape) {
        SurfaceMaps material = SurfaceMaps.of(List.of(WAVES), NodeRig.WORKERS);
        for (View view : List.of(
                new View(shape, 0, 90, 8, 0, 90, 16, 4, Display.DEFAULT),
                new View(shape, 900, -90, 0, 180, -90, 0, 4, Display.DEFAULT))) {
            Texture one =
                    LitRenderer.render(material, view, new Size(21, 33), Quality.FINE, Workers.of(1, Simd::scalar));
            Texture two = LitRenderer.render(material, view, new Size(21, 33), Quality.FINE, NodeRig.WORKERS);
            assertThat(one.pixel(10, 16).luma()).isGreaterThan(0.05f);
            assertThat(Pictures.stepsApart(one, two)).isZero();
        }
    }

    @Test
    void theSideThatFacesTheLightIsBrighter() {
        Texture left = render(View.DEFAULT.withLight(-70, 0));
        Texture right = render(View.DEFAULT.withLight(70, 0));
        assertThat(left.pixel(10, MIDDLE).luma())
                .isGreaterThan(right.pixel(10, MIDDLE).luma() + 0.1f);
        assertThat(right.pixel(38, MIDDLE).luma())
                .isGreaterThan(left.pixel(38, MIDDLE).luma() + 0.1f);
    }

    @Test
    void greenLeansANormalUpInOpenGlAndDownInDirectX() {
        Texture leaning = Pictures.flat(64, 64, new Rgba(0.5f, 0.8f, 0.9f, 1));
        View fromAbove = View.DEFAULT.withLight(0, 70);
        float level = render(fromAbove).pixel(MIDDLE, MIDDLE).luma();
        RenderedOutput directX = new RenderedOutput("n", Role.NORMAL, NormalConvention.DIRECTX, leaning);
        assertThat(render(fromAbove, layer(Role.NORMAL, leaning))
                        .pixel(MIDDLE, MIDDLE)
                        .luma())
                .isGreaterThan(level + 0.05f);
        assertThat(render(fromAbove, directX).pixel(MIDDLE, MIDDLE).luma()).isLessThan(level - 0.05f);
    }

    @Test
    void aHighlightIsWhiteOnPaintAndTintedOnMetal() {
        RenderedOutput red = flat(Role.COLOR, new Rgba(0.5f, 0, 0, 1));
        RenderedOutput gloss = flat(Role.ROUGHNESS, Rgba.grey(0.2f));
        View headOn = View.DEFAULT.withLight(0, 0);
        assertThat(render(headOn, red, gloss).pixel(MIDDLE, MIDDLE).green()).isGreaterThan(0.5f);
        assertThat(render(headOn, red, gloss, METAL).pixel(MIDDLE, MIDDLE).green())
                .isLessThan(0.25f);
    }

    @Test
    void roughnessDimsAHighlightAndSpreadsIt() {
        View headOn = View.DEFAULT.withLight(0, 0);
        Texture glossy = render(headOn, BLACK, flat(Role.ROUGHNESS, Rgba.grey(0.2f)));
        Texture rough = render(headOn, BLACK, flat(Role.ROUGHNESS, Rgba.grey(0.6f)));
        assertThat(glossy.pixel(MIDDLE, MIDDLE).luma())
                .isGreaterThan(rough.pixel(MIDDLE, MIDDLE).luma() + 0.2f);
        assertThat(glossy.pixel(MIDDLE, MIDDLE + 7).luma())
                .isLessThan(rough.pixel(MIDDLE, MIDDLE + 7).luma());
    }

    @Test
    void occlusionDarkensAndOpacityBecomesAlpha() {
        Texture picture = render(View.DEFAULT, flat(Role.OCCLUSION, Rgba.BLACK), flat(Role.OPACITY, Rgba.grey(0.25f)));
        assertThat(picture.pixel(MIDDLE, MIDDLE).luma())
                .isLessThan(render(View.DEFAULT).pixel(MIDDLE, MIDDLE).luma() - 0.1f);
        assertThat(picture.pixel(MIDDLE, MIDDLE).alpha()).isCloseTo(0.25f, within(1e-3f));
    }

    @Test
    void detailFinerThanAPixelAveragesInLinearLight() {
        RenderedOutput checks = layer(Role.COLOR, Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> (x + y) % 2));
        Texture halfTheLight = render(View.DEFAULT, flat(Role.COLOR, Rgba.grey(0.7354f)));
        assertThat(Pictures.stepsApart(render(View.DEFAULT.withRepeats(4), checks), halfTheLight))
                .isLessThan(33);
    }

    @ParameterizedTest
    @EnumSource(names = {"SPHERE", "CUBE", "CYLINDER"})
    void reliefCarvesTheOutlineUnlessItsDepthIsZero(Shape shape) {
        View view = View.DEFAULT.withShape(shape);
        double smooth = Pictures.mean(render(view), 3);
        assertThat(Pictures.mean(render(view.withDepth(0), WAVES), 3)).isEqualTo(smooth);
        assertThat(Pictures.mean(render(view.withDepth(2), WAVES), 3)).isBetween(0.8 * smooth, 0.99 * smooth);
    }

    @Test
    void thePlaneSeenEdgeOnShowsTheProfileOfItsReliefAtItsStatedDepth() {
        View edgeOn = View.DEFAULT.withShape(Shape.PLANE).withCamera(0, 0);
        Texture picture = render(edgeOn, step(0.2f));
        // The front edge is 1.52 wide and 4.24 away, and half the picture is 0.222 of that distance.
        double pixels = 0.2 * 1.52 / 4.24 / 0.222 * MIDDLE;
        assertThat(columnCover(picture, MIDDLE - 10)).isCloseTo(pixels, within(0.4));
        // The low half's floor shows from its front edge to its back one, which is 5.76 away.
        assertThat(columnCover(picture, MIDDLE + 10)).isCloseTo(pixels * (1 - 4.24 / 5.76), within(0.4));
    }

    @Test
    void aStepShadesWhatLiesBehindItAndNothingElse() {
        View above = View.DEFAULT
                .withShape(Shape.PLANE)
                .withCamera(0, 90)
                .withLighting(Lighting.builtIn("daylight").orElseThrow())
                .withLight(-60, 0);
        Texture level = render(above.withDepth(0), step(0.1f));
        Texture stepped = render(above, step(0.1f));
        assertThat(stepped.pixel(MIDDLE + 2, MIDDLE).luma())
                .isLessThan(level.pixel(MIDDLE + 2, MIDDLE).luma() - 0.1f);
        for (int x : new int[] {MIDDLE - 6, MIDDLE + 10}) {
            assertThat(stepped.pixel(x, MIDDLE).luma())
                    .isCloseTo(level.pixel(x, MIDDLE).luma(), within(0.01f));
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {"LIT", "WARNINGS"},
            mode = EnumSource.Mode.EXCLUDE)
    void aMapAloneShowsItsStoredValue(ShadingMode mode) {
        Texture picture =
                render(View.DEFAULT.withMode(mode).withExposure(2), flat(Role.valueOf(mode.name()), Rgba.grey(0.3f)));
        assertThat(picture.pixel(MIDDLE, MIDDLE).green()).isCloseTo(0.3f, within(0.002f));
        assertThat(picture.pixel(MIDDLE, MIDDLE).alpha()).isOne();
    }

    @Test
    void aStopOfExposureDoublesTheLight() {
        // Pure red metal, since the tone curve leaves a dim and fully saturated colour alone.
        RenderedOutput red = flat(Role.COLOR, new Rgba(0.6f, 0, 0, 1));
        float once = render(View.DEFAULT, red, METAL).pixel(MIDDLE, MIDDLE).red();
        float twice = render(View.DEFAULT.withExposure(1), red, METAL)
                .pixel(MIDDLE, MIDDLE)
                .red();
        assertThat(Math.pow((twice + 0.055) / (once + 0.055), 2.4)).isCloseTo(2, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.04})
    void reliefIsAsDeepAsTheNormalsImply(double depth) {
        Texture normals = Pictures.of(64, 64, Channels.RGB, (x, y, plane) -> {
            double slope = depth * 0.5 * Math.cos(phase(x + y)) * phase(64);
            return 0.5 + 0.5 * new double[] {-slope, slope, 1}[plane] / Math.sqrt(1 + 2 * slope * slope);
        });
        SurfaceMaps material = SurfaceMaps.of(List.of(WAVES, layer(Role.NORMAL, normals)), NodeRig.WORKERS);
        assertThat((double) material.relief().depth()).isCloseTo(depth, within(0.02 * depth));
    }

    @Test
    void aDraftHasTheSizeAskedForAndTheSameLook() {
        SurfaceMaps material =
                SurfaceMaps.of(List.of(layer(Role.COLOR, Pictures.random(30, 50, Channels.RGB, 1))), NodeRig.WORKERS);
        Texture draft = LitRenderer.render(material, View.DEFAULT, new Size(300, 250), Quality.DRAFT, NodeRig.WORKERS);
        Texture fine = LitRenderer.render(material, View.DEFAULT, new Size(60, 50), Quality.FINE, NodeRig.WORKERS);
        assertThat(draft.size()).isEqualTo(new Size(300, 250));
        assertThat(Pictures.mean(LitRenderer.onBackdrop(draft, NodeRig.WORKERS), 0))
                .isCloseTo(Pictures.mean(LitRenderer.onBackdrop(fine, NodeRig.WORKERS), 0), within(0.02));
    }

    @Test
    void aSmoothSurfaceReflectsByFresnelAndNoSurfaceGainsLight() {
        assertThat(Ggx.grazing(0, 0.25f)).isCloseTo((float) Math.pow(0.75, 5), within(1e-3f));
        for (float roughness = 0; roughness <= 1; roughness += 0.125f) {
            assertThat(Ggx.facing(roughness, 0.5f) + Ggx.grazing(roughness, 0.5f))
                    .isBetween(0.3f, 1.01f);
        }
    }

    /** High on the left and low on the right. */
    private static RenderedOutput step(float depth) {
        Texture height = Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> x < 32 ? 1 : 0);
        return new RenderedOutput("height", Role.HEIGHT, NormalConvention.OPENGL, Optional.of(depth), false, height);
    }

    private static double columnCover(Texture picture, int x) {
        return IntStream.range(0, SIDE)
                .mapToDouble(y -> picture.pixel(x, y).alpha())
                .sum();
    }

    private static double phase(int pixels) {
        return 2 * Math.PI * pixels / 32;
    }

    private static Texture render(View view, RenderedOutput... outputs) {
        return LitRenderer.render(
                SurfaceMaps.of(List.of(outputs), NodeRig.WORKERS),
                view,
                Size.square(SIDE),
                Quality.FINE,
                NodeRig.WORKERS);
    }

    private static RenderedOutput flat(Role role, Rgba color) {
        return layer(role, Pictures.flat(64, 64, color));
    }

    private static RenderedOutput layer(Role role, Texture texture) {
        return new RenderedOutput("map", role, NormalConvention.OPENGL, texture);
    }
}
