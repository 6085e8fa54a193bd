package patina.ui.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.MemoryBudget;

class FlatSceneTest {
    private static int[] paint(Texture texture, PreviewViewport viewport, boolean reduced) {
        FlatScene scene = new FlatScene(texture, Optional.empty(), 0, Channel.ALL, viewport);
        FlatScene.Reductions reductions = new FlatScene.Reductions(new MemoryBudget(1 << 28));
        if (reduced) {
            scene.reduce(reductions, NodeRig.WORKERS);
        }
        return scene.paint(reductions, NodeRig.WORKERS);
    }

    private static int argb(Texture texture, int x, int y) {
        int argb = 255;
        for (int plane = 0; plane < 3; plane++) {
            argb = argb << 8 | (int) Math.round(255 * Pictures.at(texture, x, y, plane));
        }
        return argb;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void aWholeZoomShowsEachPixelAsACrispSquare(int zoom) {
        Texture texture = Pictures.random(9, 5, Channels.RGB, 1);
        int[] pixels = paint(texture, PreviewViewport.fitted(9 * zoom, 5 * zoom, texture.size(), false), false);

        for (int at = 0; at < pixels.length; at++) {
            assertThat(pixels[at]).isEqualTo(argb(texture, at % (9 * zoom) / zoom, at / (9 * zoom) / zoom));
        }
    }

    @Test
    void thinLinesAverageOutOnceReducedThoughAQuickPassMissesThem() {
        Texture lines = Pictures.of(256, 256, Channels.GREY, (x, y, plane) -> x % 8 == 0 ? 1 : 0);
        PreviewViewport viewport = PreviewViewport.fitted(32, 32, lines.size(), false);

        assertThat(new FlatScene(lines, Optional.empty(), 0, Channel.ALL, viewport)
                        .isExactWith(new FlatScene.Reductions(new MemoryBudget(1 << 28))))
                .isFalse();
        assertThat(paint(lines, viewport, true)).containsOnly(0xff202020);
    }

    @Test
    void aDraftFillsTheSamePixelsAsTheFullSize() {
        PreviewViewport viewport =
                PreviewViewport.fitted(90, 70, new Size(400, 200), false).zoomedTo(0.17, 20, 30);
        int[] full = paint(Pictures.flat(400, 200, Rgba.WHITE), viewport, false);

        assertThat(full).contains(0, 0xffffffff);
        assertThat(paint(Pictures.flat(32, 16, Rgba.WHITE), viewport, false)).isEqualTo(full);
    }

    @Test
    void whatIsClearShowsTheCheckerboardAndNoneOfItsColour() {
        Texture clearRed = Pictures.of(64, 64, Channels.RGBA, (x, y, plane) -> plane == 0 ? 1 : 0);

        assertThat(paint(clearRed, PreviewViewport.fitted(24, 24, clearRed.size(), false), false))
                .containsOnly(0xff808080, 0xffb4b4b4);
        assertThat(Channel.RED.of(clearRed).pixel(3, 3)).isEqualTo(Rgba.WHITE);
        assertThat(Channel.ALPHA.of(clearRed).pixel(3, 3)).isEqualTo(Rgba.BLACK);
    }

    @Test
    void anyViewOfAnyFlatTextureIsFlatWhereItLies() {
        Random random = new Random(5);
        for (int round = 0; round < 300; round++) {
            Size size = new Size(1 + random.nextInt(70), 1 + random.nextInt(70));
            PreviewViewport fitted =
                    PreviewViewport.fitted(1 + random.nextInt(50), 1 + random.nextInt(50), size, random.nextBoolean());
            PreviewViewport moved = fitted.zoomedTo(Math.exp(random.nextDouble(-6, 6)), 7, 9)
                    .panned(random.nextDouble(-90, 90), random.nextDouble(-90, 90));
            Texture texture = Pictures.flat(size.width(), size.height(), Rgba.hex(0xff8000));

            assertThat(Arrays.stream(paint(texture, moved, random.nextBoolean()))
                            .filter(pixel -> pixel != 0 && pixel != 0xffff8000))
                    .isEmpty();
        }
    }
}
