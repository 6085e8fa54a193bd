package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import patina.algorithm.blur.BlurOptions;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

/** What holds for every blur, at any radius, on pictures down to one pixel. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class BlurPropertiesTest {
    private static final List<String> AVERAGING =
            List.of("box-blur", "gaussian-blur", "separable-blur", "variable-blur", "directional-blur", "zoom-blur");

    /** A node, how far it reaches as a fraction of the width, and the picture's size. */
    record Case(String type, float reach, int width, int height, Edge edge, int variety) {
        Texture render(Texture image, BlurOptions.Space space) {
            BlurOptions options = new BlurOptions(Edges.of(edge), space, BlurOptions.Alpha.WEIGHTED, 1);
            return NaiveBlur.configured(node(), options).input("image", image).render();
        }

        Case reaching(float other) {
            return new Case(type, other, width, height, edge, variety);
        }

        private NodeRig node() {
            NodeRig node = NodeRig.node(type);
            return switch (type) {
                case "box-blur" -> node.set("radius", reach).set("passes", 1 + variety % 8);
                case "gaussian-blur" -> node.set("sigma", reach).set("passes", 2 + variety % 7);
                case "separable-blur" ->
                    node.set("radius", reach).set("kernel", pick("box", "tent", "gaussian", "cosine"));
                case "variable-blur" ->
                    node.set("radius", reach)
                            .set("passes", 1 + variety % 3)
                            .input("amount", Pictures.flat(width, height, Rgba.grey(0.7f)));
                case "directional-blur" -> node.set("length", reach).set("angle", variety);
                case "zoom-blur" -> node.set("zoom", reach).set("spin", reach * variety / 4);
                case "slope-blur" ->
                    node.set("distance", reach)
                            .set("mode", pick("average", "min", "max"))
                            .input("height", Pictures.random(width, height, Channels.GREY, variety));
                case "sharpen" -> node.set("radius", reach);
                default -> node;
            };
        }

        private String pick(String... choices) {
            return choices[variety % choices.length];
        }
    }

    @Provide
    Arbitrary<Case> averaging() {
        return cases(AVERAGING);
    }

    @Provide
    Arbitrary<Case> all() {
        List<String> types = new ArrayList<>(AVERAGING);
        types.addAll(List.of("slope-blur", "sharpen", "kernel-filter"));
        return cases(types);
    }

    private static Arbitrary<Case> cases(List<String> types) {
        return Combinators.combine(
                        Arbitraries.of(types),
                        Arbitraries.integers().between(0, 20).map(root -> root * root / 400f),
                        Arbitraries.integers().between(1, 24),
                        Arbitraries.integers().between(1, 24),
                        Arbitraries.of(Edge.WRAP, Edge.CLAMP, Edge.MIRROR),
                        Arbitraries.integers().between(0, 359))
                .as(Case::new);
    }

    @Property(seed = "1", tries = 300)
    void aFlatPictureStaysExactlyFlat(
            @ForAll("all") Case blur, @ForAll @IntRange(max = 32767) int sample, @ForAll BlurOptions.Space space) {
        Texture flat = Pictures.flat(blur.width(), blur.height(), new Rgba(Samples.toFloat(sample), 0, 1, 1));
        assertThat(Pictures.stepsApart(blur.render(flat, space), flat)).isZero();
    }

    /** Unlike a picture that is flat all over, this one has to go through the sums. */
    @Property(seed = "2", tries = 200)
    void aFlatPartStaysExactlyFlat(
            @ForAll @IntRange(max = 32767) int sample,
            @ForAll @IntRange(max = 1000) int thousandths,
            @ForAll @IntRange(min = 1, max = 8) int passes,
            @ForAll BlurOptions.Space space) {
        Texture rows = Pictures.of(500, 2, Channels.GREY, (x, y, plane) -> y == 0 ? Samples.toFloat(sample) : x % 2);
        Texture blurred = NodeRig.node("box-blur")
                .set("radius", List.of(thousandths / 1000f, 0).toString())
                .set("passes", passes)
                .set("space", space == BlurOptions.Space.LIGHT ? "light" : "data")
                .input("image", rows)
                .render();
        assertThat(Arrays.copyOf(blurred.plane(0), 500)).containsOnly(sample);
    }

    @Property(seed = "3", tries = 300)
    void theColourOfTransparentPixelsNeverShows(@ForAll("all") Case blur, @ForAll BlurOptions.Space space) {
        Random random = new Random(blur.variety());
        Texture alpha = Pictures.of(blur.width(), blur.height(), Channels.GREY, (x, y, plane) -> random.nextInt(2));
        Texture image = Pictures.of(blur.width(), blur.height(), Channels.RGBA, (x, y, plane) -> switch (plane) {
            case 1 -> 1 - Pictures.at(alpha, x, y, 0);
            case 2 -> 0;
            default -> Pictures.at(alpha, x, y, 0);
        });
        Texture blurred = blur.render(image, space);
        for (int i = 0; i < image.size().pixels(); i++) {
            if (blurred.alphaPlane()[i] > 0) {
                assertThat(new short[] {blurred.plane(0)[i], blurred.plane(1)[i]})
                        .containsExactly(Samples.ONE, 0);
            }
        }
    }

    /** How much a slanted streak softens sideways depends on the row, so its own test looks at the centre of mass. */
    @Property(seed = "4", tries = 200)
    void aSymmetricPictureStaysSymmetric(@ForAll("averaging") Case blur) {
        Assume.that(!blur.type().equals("directional-blur"));
        int width = blur.width();
        int height = blur.height();
        Texture image = Pictures.of(
                width,
                height,
                Channels.GREY,
                (x, y, plane) -> 0.5 + 0.5 * Math.cos((x - (width - 1) / 2.0) / 4 + (y - (height - 1) / 2.0) / 5));
        short[] blurred = blur.render(image, BlurOptions.Space.DATA).plane(0);
        for (int i = 0; i < blurred.length; i++) {
            assertThat((int) blurred[i]).isCloseTo(blurred[blurred.length - 1 - i], within(2));
        }
    }

    @Property(seed = "5", tries = 200)
    void aSliderNeverJumps(@ForAll("averaging") Case blur, @ForAll @IntRange(max = 24) int wholePixels) {
        Texture image = Pictures.random(blur.width(), blur.height(), Channels.GREY, 1);
        float reach = Math.min(1, (float) wholePixels / blur.width());
        Texture before = blur.reaching(Math.max(0, reach - 1e-6f)).render(image, BlurOptions.Space.DATA);
        Texture after = blur.reaching(Math.min(1, reach + 1e-6f)).render(image, BlurOptions.Space.DATA);
        assertThat(Pictures.stepsApart(before, after)).isLessThan(Samples.ONE / 500);
    }

    @Property(seed = "6")
    void noReachIsACopy(@ForAll("averaging") Case blur, @ForAll BlurOptions.Space space) {
        Texture image = Pictures.random(blur.width(), blur.height(), Channels.RGBA, 1);
        assertThat(Pictures.stepsApart(blur.reaching(0).render(image, space), image))
                .isZero();
    }
}
