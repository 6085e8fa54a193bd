package patina.nodes.lens;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import patina.math.Hash;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

/** Pictures that show a kernel's faults. */
final class Scenes {
    /** 1/255 in steps. */
    static final int ONE_LEVEL = 128;

    private Scenes() {}

    /** Hard-edged blocks with a little grain. */
    static Texture blocks(int width, int height) {
        Random random = new Random(1);
        return Pictures.of(
                width,
                height,
                Channels.GREY,
                (x, y, plane) -> 0.8 * (Hash.of(x / 7, y / 7) & 1) + 0.2 * random.nextDouble());
    }

    /** A white square that reaches {@code half} pixels from (x, y). */
    static Texture spot(int side, int x, int y, int half, double ground) {
        return Pictures.of(
                side,
                side,
                Channels.GREY,
                (i, j, plane) -> Math.abs(i - x) <= half && Math.abs(j - y) <= half ? 1 : ground);
    }

    /** The samples whose distance from the middle of a square picture is between two radii. */
    static DoubleSummaryStatistics ring(Texture picture, double from, double to) {
        int side = picture.width();
        return IntStream.range(0, side * side)
                .filter(i -> {
                    double distance = Math.hypot(i % side - side / 2, i / side - side / 2);
                    return distance >= from && distance <= to;
                })
                .mapToDouble(i -> Pictures.at(picture, i % side, i / side, 0))
                .summaryStatistics();
    }
}
