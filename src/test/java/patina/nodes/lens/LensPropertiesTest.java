package patina.nodes.lens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import patina.math.Hash;
import patina.node.ShowsKernel;
import patina.nodes.Catalog;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

/** What holds for every blur of this family, at any radius, on pictures down to one pixel. */
@PropertyDefaults(tries = 60, edgeCases = EdgeCasesMode.NONE)
class LensPropertiesTest {
    private static final List<String> TYPES = List.of("bokeh-blur", "lens-blur", "profile-blur", "convolve");

    /** A node with a symmetric kernel, its radius as a fraction of the width, and the picture's size. */
    record Case(String type, float radius, int width, int height, String edge, int variety) {
        NodeRig node(Texture image) {
            NodeRig node = NodeRig.node(type).set("edge", edge).set("space", variety % 2 == 0 ? "light" : "data");
            node.input("image", image).set(type.equals("convolve") ? "size" : "radius", radius);
            if (type.equals("bokeh-blur") || type.equals("profile-blur")) {
                node.set("method", variety / 180 == 0 ? "automatic" : "separable");
            }
            return switch (type) {
                case "bokeh-blur" -> node.set("components", 1 + variety % 6).set("softness", 0.1 + variety % 10 * 0.09);
                case "lens-blur" -> node.set("blades", 2 * (variety % 9)).set("rotation", variety);
                case "profile-blur" -> node.set("components", 1 + variety % 16);
                default -> node.input("kernel", Pictures.flat(width, height, Rgba.grey(1)));
            };
        }

        Texture withHighlights(Texture image) {
            boolean has = type.equals("bokeh-blur") || type.equals("lens-blur");
            return (has ? node(image).set("highlights", variety % 5 / 4f) : node(image)).render();
        }

        Case reaching(float other) {
            return new Case(type, other, width, height, edge, variety);
        }
    }

    @Provide
    Arbitrary<Case> cases() {
        return Combinators.combine(
                        Arbitraries.of(TYPES),
                        Arbitraries.integers().between(0, 20).map(root -> root * root / 400f),
                        Arbitraries.of(1, 2, 7, 32, 75),
                        Arbitraries.of(1, 3, 10, 24),
                        Arbitraries.of("wrap", "clamp", "mirror"),
                        Arbitraries.integers().between(0, 359))
                .as(Case::new);
    }

    @Property(seed = "1", tries = 150)
    void aFlatPictureStaysExactlyFlat(@ForAll("cases") Case blur, @ForAll @IntRange(max = 32767) int sample) {
        Texture flat = Pictures.flat(blur.width(), blur.height(), new Rgba(Samples.toFloat(sample), 0.9f, 1, 1));
        assertThat(Pictures.stepsApart(blur.withHighlights(flat), flat)).isZero();
    }

    @Property(seed = "2")
    void theColourOfTransparentPixelsNeverShows(@ForAll("cases") Case blur) {
        Texture image = Pictures.of(blur.width(), blur.height(), Channels.RGBA, (x, y, plane) -> {
            int opaque = Hash.of(x / 3, y / 3) & 1;
            return plane == 0 || plane == 3 ? opaque : 1 - opaque;
        });
        Texture blurred = blur.withHighlights(image);
        for (int i = 0; i < image.size().pixels(); i++) {
            if (blurred.alphaPlane()[i] > 0) {
                assertThat(new short[] {blurred.plane(0)[i], blurred.plane(1)[i]})
                        .containsExactly(Samples.ONE, 0);
            }
        }
    }

    @Property(seed = "3")
    void nothingShifts(@ForAll("cases") Case blur) {
        int width = blur.width();
        int height = blur.height();
        Texture image = Pictures.random(width, height, Channels.GREY, blur.variety());
        UnaryOperator<Texture> turned = texture -> Pictures.of(
                width, height, Channels.GREY, (x, y, plane) -> Pictures.at(texture, width - 1 - x, height - 1 - y, 0));
        assertThat(Pictures.stepsApart(
                        turned.apply(blur.node(image).render()),
                        blur.node(turned.apply(image)).render()))
                .isLessThanOrEqualTo(2);
    }

    @Property(seed = "4")
    void aRadiusOfZeroIsACopy(@ForAll("cases") Case blur) {
        Texture image = Pictures.random(blur.width(), blur.height(), Channels.RGB, blur.variety());
        assertThat(Pictures.stepsApart(blur.reaching(0).withHighlights(image), image))
                .isZero();
    }

    /** The radii include those at which a tap is added, averaging ends, and the method or the resolution changes. */
    @Test
    void nothingJumpsAsTheRadiusGrows() {
        Texture image = Scenes.blocks(80, 24);
        for (String type : TYPES) {
            for (double pixels :
                    new double[] {0.001, 0.4, 0.5, 1, 1.5, 2, 3.22, 4, 4.5, 7.5, 23, 31.916, 36, 47.874, 54, 64.5}) {
                Case blur = new Case(type, 0, 80, 24, "wrap", 0);
                Function<Double, Texture> at = radius -> {
                    NodeRig node =
                            blur.reaching((float) (radius / 80)).node(image).set("space", "data");
                    return (type.equals("bokeh-blur")
                                    ? node.set("components", 5).set("softness", 0.2)
                                    : node)
                            .render();
                };
                assertThat(Pictures.stepsApart(at.apply(pixels * 0.9995), at.apply(pixels * 1.0005)))
                        .as("%s at %s pixels", type, pixels)
                        .isLessThan(Scenes.ONE_LEVEL);
            }
        }
    }

    @Property(seed = "5", tries = 30)
    void theKernelPictureIsSmallAndPeaksAtOne(@ForAll("cases") Case blur) {
        NodeRig node = blur.node(Pictures.flat(blur.width(), blur.height(), Rgba.BLACK))
                .size(16384, 16384);
        ShowsKernel.Kernel kernel =
                ((ShowsKernel) Catalog.standard().find(blur.type()).orElseThrow()).kernel(node.args(), node.context());
        int side = kernel.side();
        assertThat(side).isOdd().isLessThanOrEqualTo(129);
        assertThat(IntStream.range(0, side * side)
                        .mapToDouble(i -> kernel.weight(i % side, i / side))
                        .max())
                .hasValue(1);
    }
}
