package patina.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nu.pattern.OpenCV;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.Point;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;
import patina.codec.png.PngWriter;
import patina.testing.NodeRig;
import patina.texture.PlanePool;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * The same jobs for Patina and OpenCV, on the same 16-bit samples. OpenCV gets its own layout, and its outputs, maps
 * and kernels ready made; Patina allocates and prepares inside the time.
 */
final class Contests {
    static final int SIDE = 2048;
    private static final int KERNEL_SIDE = 129;
    private static final float DISTORTION = 0.05f;
    private static final int DEGREES = 30;

    static {
        OpenCV.loadLocally();
        Core.setNumThreads(Machine.THREADS);
    }

    private final Scene scene = Scene.of(SIDE);
    private final Mat image = interleaved(scene.clouds());
    private final Mat output = image.clone();
    private final Mat bytes = eightBit(scene.clouds().withoutAlpha());
    private final short[][] copies = new short[4][SIDE * SIDE];

    List<Contest> all() {
        return List.of(
                box(2),
                box(16),
                box(128),
                gaussian(2),
                gaussian(8),
                gaussian(32),
                bokeh(4),
                bokeh(16),
                bokeh(64),
                new Contest("png", this::png, "`imencode`", this::peerPng),
                threeBoxes(),
                convolve(),
                blend("blend", PlanePool.NONE),
                blend("blend-into-used-planes", new PlanePool(SIDE * SIDE, 4)),
                distort("distort", PlanePool.NONE),
                distort("distort-into-used-planes", new PlanePool(SIDE * SIDE, 4)),
                transform(),
                distance(),
                floodFill(),
                besideCopies("noise", scene.node("noise").set("octaves", 6), 15),
                besideCopies("cells", scene.node("cells").set("count", 16), 20));
    }

    /** The least that any filter must do: read four planes and write four. */
    void copy() {
        Machine.WORKERS.forEach(
                copies.length,
                plane -> System.arraycopy(scene.clouds().plane(plane), 0, copies[plane], 0, SIDE * SIDE));
    }

    byte[] png() {
        return PngWriter.encode(scene.clouds().withoutAlpha(), 8, false, Machine.WORKERS);
    }

    /** Returns the file's length. */
    long peerPng() {
        MatOfByte file = new MatOfByte();
        Imgcodecs.imencode(".png", bytes, file);
        long length = file.total();
        file.release();
        return length;
    }

    private Contest box(int radius) {
        NodeRig node = scene.blur("box-blur", "radius", radius);
        Size size = new Size(2 * radius + 1, 2 * radius + 1);
        return new Contest("box-" + radius, node::render, "`blur`", () -> Imgproc.blur(image, output, size));
    }

    private Contest gaussian(int sigma) {
        NodeRig node = scene.blur("gaussian-blur", "sigma", sigma);
        Runnable peer = () -> Imgproc.GaussianBlur(image, output, new Size(), sigma);
        return new Contest("gaussian-" + sigma, node::render, "`GaussianBlur`", peer);
    }

    private Contest threeBoxes() {
        NodeRig node = scene.blur("gaussian-blur", "sigma", 8);
        Mat between = image.clone();
        Runnable peer = () -> {
            Imgproc.blur(image, output, new Size(15, 15));
            Imgproc.blur(output, between, new Size(17, 17));
            Imgproc.blur(between, output, new Size(17, 17));
        };
        return new Contest("gaussian-8-as-boxes", node::render, "3 x `blur`", peer);
    }

    private Contest bokeh(int radius) {
        NodeRig node = scene.blur("bokeh-blur", "radius", radius);
        Mat disc = new Mat();
        Imgproc.getStructuringElement(Imgproc.MORPH_ELLIPSE, new Size(2 * radius + 1, 2 * radius + 1))
                .convertTo(disc, CvType.CV_32F);
        return new Contest("bokeh-" + radius, node::render, "`filter2D`", filter(disc));
    }

    private Contest convolve() {
        Texture picture = scene.otherClouds().channel(0);
        NodeRig node = scene.blur("convolve", "size", KERNEL_SIDE).input("kernel", picture);
        Mat kernel = new Mat();
        Imgproc.resize(
                converted(picture, CvType.CV_32F, 1),
                kernel,
                new Size(KERNEL_SIDE, KERNEL_SIDE),
                0,
                0,
                Imgproc.INTER_AREA);
        return new Contest("convolve-" + KERNEL_SIDE, node::render, "`filter2D`", filter(kernel));
    }

    private Runnable filter(Mat kernel) {
        Core.normalize(kernel, kernel, 1, 0, Core.NORM_L1);
        return () -> Imgproc.filter2D(image, output, -1, kernel);
    }

    /** Patina also composites by both alphas, which the peer takes for data. */
    private Contest blend(String name, PlanePool pool) {
        NodeRig node = scene.node("blend").set("opacity", 0.5);
        Mat layer = interleaved(scene.otherClouds());
        Runnable peer = () -> Core.addWeighted(image, 0.5, layer, 0.5, 0, output);
        return new Contest(name, () -> node.renderReusing(pool), "`addWeighted`", peer);
    }

    private Contest distort(String name, PlanePool pool) {
        NodeRig node = scene.node("distort").set("strength", DISTORTION);
        float[] places = new float[2 * SIDE * SIDE];
        for (int i = 0; i < SIDE * SIDE; i++) {
            for (int axis = 0; axis < 2; axis++) {
                float offset = 2 * Samples.toFloat(scene.otherClouds().plane(axis)[i]) - 1;
                places[2 * i + axis] = (axis == 0 ? i % SIDE : i / SIDE) + offset * DISTORTION * SIDE;
            }
        }
        Mat map = new Mat(SIDE, SIDE, CvType.CV_32FC2);
        map.put(0, 0, places);
        Mat none = new Mat();
        Runnable peer = () -> Imgproc.remap(image, output, map, none, Imgproc.INTER_LINEAR, Core.BORDER_WRAP);
        return new Contest(name, () -> node.renderReusing(pool), "`remap`", peer);
    }

    private Contest transform() {
        NodeRig node = scene.node("transform").set("angle", DEGREES);
        Mat turn = Imgproc.getRotationMatrix2D(new Point((SIDE - 1) / 2.0, (SIDE - 1) / 2.0), -DEGREES, 1);
        Runnable peer =
                () -> Imgproc.warpAffine(image, output, turn, image.size(), Imgproc.INTER_LINEAR, Core.BORDER_WRAP);
        return new Contest("transform", node::render, "`warpAffine`", peer);
    }

    private Contest distance() {
        NodeRig node = scene.node("distance").input("image", scene.mask()).set("range", 1);
        Mat seedsAsZero = eightBit(scene.mask());
        Core.bitwise_not(seedsAsZero, seedsAsZero);
        Mat distances = new Mat(SIDE, SIDE, CvType.CV_32F);
        Runnable peer =
                () -> Imgproc.distanceTransform(seedsAsZero, distances, Imgproc.DIST_L2, Imgproc.DIST_MASK_PRECISE);
        return new Contest("distance", node::render, "`distanceTransform`", peer);
    }

    private Contest floodFill() {
        NodeRig node = scene.node("flood-fill").input("image", scene.mask());
        Mat mask = eightBit(scene.mask());
        Mat labels = new Mat(SIDE, SIDE, CvType.CV_32S);
        Runnable peer = () -> Imgproc.connectedComponents(mask, labels, 4, CvType.CV_32S);
        return new Contest("flood-fill", node::render, "`connectedComponents`", peer);
    }

    private Contest besideCopies(String name, NodeRig node, int count) {
        Runnable peer = () -> IntStream.range(0, count).forEach(i -> copy());
        return new Contest(name, node::render, count + " copies", peer);
    }

    private static Mat interleaved(Texture texture) {
        List<Mat> planes = new ArrayList<>();
        for (short[] samples : texture.planes()) {
            Mat plane = new Mat(SIDE, SIDE, CvType.CV_16UC1);
            plane.put(0, 0, samples);
            planes.add(plane);
        }
        Mat merged = new Mat();
        Core.merge(planes, merged);
        planes.forEach(Mat::release);
        return merged;
    }

    private static Mat eightBit(Texture texture) {
        return converted(texture, CvType.CV_8U, 255);
    }

    private static Mat converted(Texture texture, int depth, double white) {
        Mat converted = new Mat();
        interleaved(texture).convertTo(converted, depth, white / Samples.ONE);
        return converted;
    }
}
