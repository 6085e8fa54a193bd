package patina.nodes.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.algorithm.photo.PhotoGradient;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.ColorGradient;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

class PhotoColorsTest {
    private static Texture mixedNoise(long seed, double mean, double gain) {
        Texture noise = Pictures.random(40, 30, Channels.RGB, seed);
        return Pictures.of(
                40,
                30,
                Channels.RGB,
                (x, y, plane) -> mean
                        + 0.05 * plane
                        + gain * (Pictures.at(noise, x, y, 0) - 0.5)
                        + 0.1 * (Pictures.at(noise, x, y, plane) - 0.5));
    }

    private static double covariance(Texture picture, int first, int second) {
        return IntStream.range(0, 1200)
                        .mapToDouble(i -> Pictures.at(picture, i % 40, i / 40, first)
                                * Pictures.at(picture, i % 40, i / 40, second))
                        .average()
                        .orElseThrow()
                - Pictures.mean(picture, first) * Pictures.mean(picture, second);
    }

    private static NodeRig match(Texture image, Texture reference) {
        return NodeRig.node("match-color").input("image", image).input("reference", reference);
    }

    @Test
    void aMatchHasTheMeanAndCovarianceOfTheReference() {
        Texture reference = mixedNoise(2, 0.55, 0.3);
        Texture result = match(mixedNoise(1, 0.2, 0.05), reference).render();
        for (int first = 0; first < 3; first++) {
            assertThat(Pictures.mean(result, first)).isCloseTo(Pictures.mean(reference, first), within(1e-4));
            for (int second = 0; second < 3; second++) {
                assertThat(covariance(result, first, second))
                        .isCloseTo(covariance(reference, first, second), within(3e-5));
            }
        }
    }

    @Test
    void aPictureMatchedToItselfStays() {
        Texture picture = Pictures.random(20, 20, Channels.RGBA, 1);
        Expect.same(match(picture, picture).render(), picture, 1);
    }

    @Test
    void hiddenColoursDoNotCountAndAmountGoesPartOfTheWay() {
        Texture reference = Pictures.of(8, 8, Channels.GREY_ALPHA, (x, y, plane) -> x < 4 ? (plane == 0 ? 0.8 : 1) : 0);
        Texture grey = Pictures.flat(8, 8, Rgba.grey(0.2f));
        Expect.color(match(grey, reference).set("amount", 0.5).render(), 0.5, 0.5, 0.5, 1);
        Expect.same(match(grey, Pictures.flat(8, 8, new Rgba(1, 1, 1, 0))).render(), grey, 0);
    }

    @Test
    void evenLightGivesBackStripesThatLieUnderSlopingLight() {
        Texture lit = Pictures.of(
                96, 192, Channels.GREY, (x, y, plane) -> (0.25 + 0.5 * (x + 0.5) / 96) * (y % 2 == 0 ? 0.75 : 1.25));
        NodeRig rig = NodeRig.node("even-light").input("image", lit);
        // The light is taken to be level in the outermost hundredth, which at the dark edge is an error of 1.4%.
        Expect.pixels(
                rig.render(),
                Channels.GREY,
                (int) (0.015 * 0.625 * Samples.ONE),
                (x, y, plane) -> y % 2 == 0 ? 0.375 : 0.625);
        Expect.same(rig.set("amount", 0).render(), lit, 0);
    }

    @Test
    void aPickedGradientRunsThroughTheVisibleColoursFromDarkToLight() {
        // Red takes every value once in a scrambled order, above a row of transparent white.
        Texture photo = Pictures.of(
                200,
                2,
                Channels.RGBA,
                (x, y, plane) -> plane == 3 ? 1 - y : y == 1 ? 1 : plane == 0 ? x * 37 % 200 / 199.0 : 0.2);
        for (ColorGradient.Stop stop : PhotoGradient.of(photo).orElseThrow().stops()) {
            assertThat(stop.color().red()).isCloseTo(stop.position(), within(0.025f));
            assertThat(stop.color().green()).isCloseTo(0.2f, within(0.002f));
        }
        assertThat(PhotoGradient.of(Pictures.flat(3, 3, new Rgba(1, 0, 0, 0)))).isEmpty();
    }
}
