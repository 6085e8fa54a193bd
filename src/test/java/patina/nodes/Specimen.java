package patina.nodes;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.imageio.ImageIO;
import patina.json.Json;
import patina.math.Approx;
import patina.math.Floats;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Environment;
import patina.node.Input;
import patina.node.ParamKind;
import patina.node.Values;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** A node type with pictures on its inputs, for checks that know nothing of what it does. */
record Specimen(BuiltInNode type, Values values, Channels channels, boolean fullyWired, Workers workers) {
    private static final Map<List<Object>, Texture> PICTURES = new ConcurrentHashMap<>();
    private static final Path FILE = writeFile();

    /** At its newest version and its defaults, with colour on the required inputs only. */
    static Specimen of(BuiltInNode type) {
        Values values = type.findParam("path")
                .filter(param -> param.kind() instanceof ParamKind.File)
                .map(param -> Values.DEFAULTS.withJson(
                        param, Json.of(FILE.getFileName().toString())))
                .orElse(Values.DEFAULTS);
        return new Specimen(type, values.withVersion(type.newestVersion()), Channels.RGB, false, NodeRig.WORKERS);
    }

    Specimen with(Values others) {
        return new Specimen(type, others, channels, fullyWired, workers);
    }

    Specimen fed(Channels others) {
        return new Specimen(type, values, others, fullyWired, workers);
    }

    Specimen wired() {
        return new Specimen(type, values, channels, true, workers);
    }

    Specimen on(Workers others) {
        return new Specimen(type, values, channels, fullyWired, others);
    }

    /** Fresh copies, so that a node type that writes to its inputs spoils no other check. */
    Map<Input, Texture> inputs(Size size) {
        Map<Input, Texture> inputs = new HashMap<>();
        for (Input input : type.inputs()) {
            if (fullyWired || input.required()) {
                Texture shared = picture(size, channels, type.inputs().indexOf(input));
                inputs.put(
                        input,
                        Texture.of(
                                size,
                                shared.planes().stream().map(short[]::clone).toArray(short[][]::new)));
            }
        }
        return inputs;
    }

    List<Texture> render(Size size) {
        return render(size, inputs(size));
    }

    List<Texture> render(Size size, Map<Input, Texture> inputs) {
        return NodeRig.everyOutput(
                type,
                new Args(values, inputs, new Environment(0, size, FILE.getParent())),
                new RenderContext(size, workers));
    }

    /** Seamless blobs with black between them, the same at every size and in no way symmetric about the seams. */
    static Texture picture(Size size, Channels channels, int variant) {
        return PICTURES.computeIfAbsent(
                List.of(size, channels, variant),
                key -> size.pixels() == 1 ? averaged(channels, variant) : blobs(size, channels, variant));
    }

    private static Texture blobs(Size size, Channels channels, int variant) {
        return new RenderContext(size, NodeRig.WORKERS).paint(channels, (y, rows) -> {
            float v = (y + 0.5f) / size.height() + 0.23f * variant;
            for (int x = 0; x < size.width(); x++) {
                float u = (x + 0.5f) / size.width() + 0.37f * variant;
                float blobs = Approx.sin(3 * u + 0.06f) + Approx.sin(2 * v + 0.04f) + 0.5f * Approx.sin(u + v);
                for (int plane = 0; plane < channels.colors(); plane++) {
                    rows[plane][x] = Floats.smoothstep(blobs) * (0.85f + 0.15f * Approx.sin(u - v + plane / 3f));
                }
                if (channels.hasAlpha()) {
                    rows[channels.colors()][x] = 0.7f + 0.8f * Approx.sin(u + 2 * v);
                }
            }
        });
    }

    /** One pixel that covers all the blobs shows their mean, as a node's would, and not the gap at its centre. */
    private static Texture averaged(Channels channels, int variant) {
        Texture fine = blobs(Size.square(16), channels, variant);
        return Pictures.of(1, 1, channels, (x, y, plane) -> Pictures.mean(fine, plane));
    }

    private static Path writeFile() {
        Texture picture = picture(Size.square(120), Channels.GREY, 0);
        var image = new BufferedImage(120, 120, BufferedImage.TYPE_BYTE_GRAY);
        for (int i = 0; i < picture.size().pixels(); i++) {
            image.getRaster().setSample(i % 120, i / 120, 0, Samples.toRange(picture.plane(0)[i], 255));
        }
        try {
            Path file = Files.createTempFile("patina-specimen", ".png");
            file.toFile().deleteOnExit();
            ImageIO.write(image, "png", file.toFile());
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
