package patina.codec.reader;

import com.drew.metadata.Metadata;
import com.drew.metadata.adobe.AdobeJpegDirectory;
import com.drew.metadata.jpeg.JpegComponent;
import com.drew.metadata.jpeg.JpegDirectory;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** Turns a JPEG's components into grey or RGB. ImageIO would do it too, but through any embedded profile. */
final class JpegColors {
    /** Values of the transform in Adobe's marker. */
    private static final int AS_STORED = 0;

    private static final int YCCK = 2;

    private JpegColors() {}

    static Texture texture(Raster components, Metadata metadata) throws UnsupportedImageException {
        int count = components.getNumBands();
        if (count == 2 || count > 4) {
            throw new UnsupportedImageException("its colours are not grey, RGB or CMYK");
        }
        List<short[]> planes = new ArrayList<>();
        for (int band = 0; band < count; band++) {
            planes.add(
                    Rasters.plane(components, band, components.getSampleModel().getSampleSize(band)));
        }
        Optional<Integer> transform = Optional.ofNullable(metadata.getFirstDirectoryOfType(AdobeJpegDirectory.class))
                .map(adobe -> adobe.getInteger(AdobeJpegDirectory.TAG_COLOR_TRANSFORM));
        if (count == 3 && transform.map(value -> value != AS_STORED).orElseGet(() -> !namedRgb(metadata))) {
            fromYCbCr(planes.get(0), planes.get(1), planes.get(2));
        }
        if (count == 4) {
            if (transform.orElse(AS_STORED) == YCCK) {
                fromYCbCr(planes.get(0), planes.get(1), planes.get(2));
                planes.subList(0, 3).forEach(Rasters::invert);
            }
            // Files with Adobe's marker, which is nearly all CMYK files, already store white for no ink.
            if (transform.isEmpty()) {
                planes.forEach(Rasters::invert);
            }
            Rasters.cmykToRgb(planes);
        }
        return Texture.of(new Size(components.getWidth(), components.getHeight()), planes.toArray(short[][]::new));
    }

    private static boolean namedRgb(Metadata metadata) {
        return Optional.ofNullable(metadata.getFirstDirectoryOfType(JpegDirectory.class))
                .map(frame -> frame.getComponent(0))
                .map(JpegComponent::getComponentId)
                .filter(id -> id == 'R')
                .isPresent();
    }

    /** In place, by the formulas of JFIF. */
    private static void fromYCbCr(short[] first, short[] second, short[] third) {
        int neutral = Samples.fromRange(128, 255);
        for (int i = 0; i < first.length; i++) {
            int luma = first[i];
            int blue = second[i] - neutral;
            int red = third[i] - neutral;
            first[i] = sample(luma + 1.402f * red);
            second[i] = sample(luma - 0.344136f * blue - 0.714136f * red);
            third[i] = sample(luma + 1.772f * blue);
        }
    }

    private static short sample(float value) {
        return (short) Math.max(0, Math.min(Samples.ONE, (int) (value + 0.5f)));
    }
}
