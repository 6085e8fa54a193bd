package patina.shading;

import java.nio.file.Path;
import patina.codec.ImageReader;
import patina.codec.image.DecodedImage;
import patina.file.FileException;
import patina.math.Approx;
import patina.math.Floats;
import patina.node.Names;

/**
 * An equirectangular picture of the surroundings, whose middle lies behind the shape. Its strongest light is taken out
 * to become the key light, which casts shadows. The two together give the light that the picture gave.
 */
final class Panorama {
    private static final int WIDTH = 512;
    private static final int HEIGHT = WIDTH / 2;

    /** The strongest light is looked for in squares of so many texels a side. */
    private static final int SQUARE = 8;

    /** The key light is what exceeds the mean so many times, within the angle of this cosine. */
    private static final float OUTSTANDING = 4;

    private static final float KEY_COSINE = 0.93f;
    private static final float LEAST_RADIUS = 0.02f;

    /** Stands for infinity, which a half float gives for a bright sun. */
    private static final float BRIGHTEST = 1e7f;

    /** A photograph may hold more small lamps than the one that is taken out. */
    private static final int EFFORT = 12;

    private final Vector3[] texels = new Vector3[WIDTH * HEIGHT];
    private final Vector3 keyLight = new Vector3();
    private final Vector3 toKey = new Vector3();
    private final float keyRadius;

    private Panorama(DecodedImage image) {
        for (int at = 0; at < texels.length; at++) {
            texels[at] = average(image, at % WIDTH, at / WIDTH);
        }
        keyRadius = takeOutKey();
    }

    static Panorama read(Path file) {
        if (Lighting.EXTENSIONS.stream()
                .noneMatch(type -> Names.fold(file.toString()).endsWith("." + type))) {
            throw new FileException(file, "an environment must be an .hdr or an .exr file");
        }
        return new Panorama(ImageReader.decode(file));
    }

    float keyYaw() {
        return 360 * Approx.atan2(toKey.x, toKey.z);
    }

    float keyPitch() {
        return 360 * Approx.atan2(toKey.y, Floats.length(toKey.x, toKey.z));
    }

    LightRig rig() {
        return new LightRig(new EnvironmentLight(this::addLight, EFFORT), keyLight, keyRadius, null);
    }

    private void addLight(Vector3 direction, Vector3 light) {
        float x = (0.5f + Approx.atan2(direction.x, -direction.z)) * WIDTH - 0.5f;
        float y = (0.5f - 2 * Approx.atan2(direction.y, Floats.length(direction.x, direction.z))) * HEIGHT - 0.5f;
        int left = Floats.floor(x);
        int top = Floats.floor(y);
        for (int row = top; row <= top + 1; row++) {
            for (int column = left; column <= left + 1; column++) {
                int at = Math.max(0, Math.min(HEIGHT - 1, row)) * WIDTH + Math.floorMod(column, WIDTH);
                light.add(texels[at], (1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
            }
        }
    }

    /** Gives the key light's radius. */
    private float takeOutKey() {
        float[] squares = new float[texels.length / (SQUARE * SQUARE)];
        float total = 0;
        int strongest = 0;
        for (int at = 0; at < texels.length; at++) {
            int square = at / WIDTH / SQUARE * (WIDTH / SQUARE) + at % WIDTH / SQUARE;
            float flux = texels[at].luminance() * solidAngle(at);
            squares[square] += flux;
            total += flux;
            strongest = squares[square] > squares[strongest] ? square : strongest;
        }
        int perRow = WIDTH / SQUARE;
        Vector3 middle = direction(
                (strongest / perRow * SQUARE + SQUARE / 2) * WIDTH + strongest % perRow * SQUARE + SQUARE / 2);
        float limit = OUTSTANDING * total / (4 * (float) Math.PI);
        for (int at = 0; at < texels.length; at++) {
            float luminance = texels[at].luminance();
            if (luminance > limit && direction(at).dot(middle) > KEY_COSINE) {
                float weight = (1 - limit / luminance) * solidAngle(at) / (float) Math.PI;
                keyLight.add(texels[at], weight);
                toKey.add(direction(at), weight * luminance);
                texels[at].scale(limit / luminance);
            }
        }
        if (keyLight.luminance() < 1e-9f) {
            toKey.set(middle);
            return LEAST_RADIUS;
        }
        // Over a disc of radius r, the mean of the directions is 1 - r² / 4 long.
        float mean = toKey.scale(1 / keyLight.luminance()).length();
        return Math.max(LEAST_RADIUS, 2 * (float) Math.sqrt(Math.max(0, 1 - mean)));
    }

    /** The mean of the picture over one of our texels, each pixel weighted by the area that it shares with it. */
    private static Vector3 average(DecodedImage image, int column, int row) {
        int width = image.texture().width();
        float across = (float) width / WIDTH;
        float down = (float) image.texture().height() / HEIGHT;
        boolean grey = image.texture().channels().colors() == 1;
        Vector3 sum = new Vector3();
        Vector3 pixel = new Vector3();
        for (int y = (int) (row * down); y < (row + 1) * down; y++) {
            for (int x = (int) (column * across); x < (column + 1) * across; x++) {
                int at = y * width + x;
                pixel.set(light(image, 0, at), light(image, grey ? 0 : 1, at), light(image, grey ? 0 : 2, at));
                sum.add(pixel, overlap(x, column, across) * overlap(y, row, down));
            }
        }
        return sum;
    }

    private static float overlap(int pixel, int texel, float pixelsPerTexel) {
        return Math.min((pixel + 1) / pixelsPerTexel, texel + 1) - Math.max(pixel / pixelsPerTexel, texel);
    }

    private static float light(DecodedImage image, int plane, int at) {
        float value = image.value(plane, at);
        return value > 0 ? Math.min(value, BRIGHTEST) : 0;
    }

    private static Vector3 direction(int at) {
        int row = at / WIDTH;
        return Basis.towards(-360 * (at % WIDTH + 0.5f) / WIDTH, 90 - 180 * (row + 0.5f) / HEIGHT).out;
    }

    private static float solidAngle(int at) {
        int row = at / WIDTH;
        return Approx.sin((row + 0.5f) / (2 * HEIGHT)) * (float) (2 * Math.PI * Math.PI / (WIDTH * HEIGHT));
    }
}
