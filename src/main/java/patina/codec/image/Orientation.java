package patina.codec.image;

import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.util.Optional;
import java.util.Set;
import patina.texture.Size;
import patina.texture.Texture;

/** An EXIF orientation, which turns a stored image upright: it mirrors first, and then swaps the axes. */
public record Orientation(boolean mirrorX, boolean mirrorY, boolean swap) {
    public static Orientation of(Metadata metadata) {
        return of(Optional.ofNullable(metadata.getFirstDirectoryOfType(ExifIFD0Directory.class))
                .map(exif -> exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION))
                .orElse(1));
    }

    /** By EXIF's numbers, 1 to 8. Any other means upright. */
    public static Orientation of(int number) {
        return new Orientation(
                Set.of(2, 3, 7, 8).contains(number), Set.of(3, 4, 6, 7).contains(number), number >= 5 && number <= 8);
    }

    Texture upright(Texture stored) {
        if (isUpright()) {
            return stored;
        }
        short[][] turned = new short[stored.channels().count()][stored.size().pixels()];
        for (int plane = 0; plane < turned.length; plane++) {
            short[] source = stored.plane(plane);
            short[] target = turned[plane];
            forEachPixel(stored.size(), (from, to) -> target[to] = source[from]);
        }
        return Texture.of(swap ? stored.size().transposed() : stored.size(), turned);
    }

    float[] upright(float[] plane, Size stored) {
        if (isUpright()) {
            return plane;
        }
        float[] turned = new float[plane.length];
        forEachPixel(stored, (from, to) -> turned[to] = plane[from]);
        return turned;
    }

    private boolean isUpright() {
        return !mirrorX && !mirrorY && !swap;
    }

    private interface Move {
        void move(int from, int to);
    }

    private void forEachPixel(Size stored, Move move) {
        int width = stored.width();
        int height = stored.height();
        for (int y = 0; y < height; y++) {
            int row = mirrorY ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                int column = mirrorX ? width - 1 - x : x;
                move.move(y * width + x, swap ? column * height + row : row * width + column);
            }
        }
    }
}
