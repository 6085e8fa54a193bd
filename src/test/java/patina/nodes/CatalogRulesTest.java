package patina.nodes;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Input;
import patina.simd.Simd;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** The rules of {@link CatalogTest} catch the faults that they are for. */
class CatalogRulesTest {
    private static final class Faulty extends BuiltInNode {
        private final BiFunction<Texture, RenderContext, Texture> body;
        private final Input image = input("image", "Any picture.");

        Faulty(String type, BiFunction<Texture, RenderContext, Texture> body) {
            super(type, Category.BLUR, "Breaks a rule.");
            this.body = body;
        }

        @Override
        public Texture render(Args args, RenderContext context) {
            return body.apply(args.get(image).channel(0), context);
        }
    }

    @Test
    void aMisspeltNameIsCaught() {
        assertThatThrownBy(() -> DeclarationRules.isWellDeclared(new Faulty("Bad_Name", (image, context) -> image)))
                .hasMessageContaining("Bad_Name");
    }

    @Test
    void aLengthInPixelsIsCaught() {
        assertCaught(LookRules::looksTheSameAtEverySize, "mean change", (image, context) -> shifted(image));
    }

    @Test
    void aFlatPictureIsCaught() {
        assertCaught(LookRules::showsSomething, "lightest", (image, context) -> context.fill(Rgba.WHITE));
    }

    @Test
    void needlessColourIsCaught() {
        assertCaught(
                LookRules::keepsGreyGrey,
                "equal planes",
                (image, context) -> context.map(image, Channels.RGB, (y, rows) -> {}));
    }

    @Test
    void writingToAnInputIsCaught() {
        assertCaught(RenderRules::rendersAnySizeAndChannels, "inputs after", (image, context) -> {
            image.plane(0)[0] ^= 1;
            return image;
        });
    }

    @Test
    void dependingOnTheWorkersIsCaught() {
        assertCaught(
                RenderRules::ignoresTheThreadCount,
                "expected",
                (image, context) ->
                        context.fill(Rgba.grey(1f / context.workers().threads())));
        assertCaught(
                RenderRules::givesTheSameBitsWithVectors,
                "expected",
                (image, context) -> context.fill(context.workers().rows() == Simd.scalar() ? Rgba.WHITE : Rgba.BLACK));
    }

    private static Texture shifted(Texture image) {
        return Pictures.of(
                image.width(),
                image.height(),
                Channels.GREY,
                (x, y, plane) -> Pictures.at(image, Edge.WRAP.resolve(x + 9, image.width()), y, 0));
    }

    private static void assertCaught(
            Consumer<BuiltInNode> rule, String message, BiFunction<Texture, RenderContext, Texture> body) {
        assertThatThrownBy(() -> rule.accept(new Faulty("faulty", body)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }
}
