package patina.codec;

import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.util.Optional;
import java.util.Set;
import patina.texture.Size;
import patina.texture.Texture;

/** How a camera's stored rows must be turned to stand upright: mirrored first, then with the axes swapped. */
record Orientation(boolean mirrorX, boolean mirrorY, boolean swap) {
    /** By EXIF's numbers, 1 to 8. Any other means upright. */
    static Orientation of(Metadata metadata) {
        int number = Optional.ofNullable(metadata.getFirstDirectoryOfType(ExifIFD0Directory.class))
                .map(exif -> exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION))
                .orElse(1);
        return new Orientation(
                Set.of(2, 3, 7, 8).contains(number), Set.of(3, 4, 6, 7).contains(number), number >= 5 && number <= 8);
    }

    Texture upright(Texture stored) {
        if (!mirrorX && !mirrorY && !swap) {
            return stored;
        }
        Size size = swap ? stored.size().transposed() : stored.size();
        return Texture.of(
                size,
                stored.planes().stream()
                        .map(plane -> turn(plane, stored.size()))
                        .toArray(short[][]::new));
    }

    private short[] turn(short[] plane, Size stored) {
        int width = stored.width();
        int height = stored.height();
        short[] turned = new short[plane.length];
        for (int y = 0; y < height; y++) {
            int row = mirrorY ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                int column = mirrorX ? width - 1 - x : x;
                turned[swap ? column * height + row : row * width + column] = plane[y * width + x];
            }
        }
        return turned;
    }
}
