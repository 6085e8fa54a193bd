package patina.ui.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import org.kordamp.ikonli.feather.Feather;
import patina.algorithm.blur.convolution.ComplexKernel;
import patina.export.KernelFormat;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.live.DrawingQueue;
import patina.live.RenderedPictures;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Input;
import patina.node.NodeException;
import patina.node.NodeType;
import patina.node.ShowsKernel;
import patina.node.Values;
import patina.nodes.lens.HasSeparablePasses;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.ui.inspector.control.Form;
import patina.ui.inspector.control.NumberText;
import patina.ui.session.Images;
import patina.ui.widget.Buttons;
import patina.ui.widget.Layouts;

/** Shows a blur's kernel, which is what one white pixel turns into: a picture, a cross-section and the fit error. */
final class KernelView {
    private static final int PICTURE_SIDE = 72;

    private final Form form;
    private final String id;
    private final NodeType type;
    private final DrawingQueue worker;
    private final Canvas picture = new Canvas(PICTURE_SIDE, PICTURE_SIDE);
    private final Pane section = Layouts.styled(new Pane(), "section");
    private final Polyline trace = Layouts.styled(new Polyline(), "trace");
    private final Line zero = Layouts.styled(new Line(), "rule");
    private final Label caption = Layouts.named(Layouts.styled(new Label(), "note"), "kernel-facts");
    private final Region view;
    private Map<Input, Texture> inputs = Map.of();
    private Optional<ShowsKernel.Kernel> kernel = Optional.empty();

    private record Result(Optional<ShowsKernel.Kernel> kernel, Optional<Image> image, String caption) {}

    /** The type is a {@link ShowsKernel}. */
    KernelView(Form form, String id, NodeType type) {
        this.form = form;
        this.id = id;
        this.type = type;
        worker = form.session().newDrawingQueue();
        form.onClose(worker::close);
        picture.setId("kernel-picture");
        zero.endXProperty().bind(section.widthProperty());
        section.getChildren().addAll(zero, trace);
        section.getChildren().forEach(child -> child.setManaged(false));
        section.layoutBoundsProperty().addListener((property, old, bounds) -> kernel.ifPresent(this::drawSection));
        VBox.setVgrow(section, Priority.ALWAYS);
        HBox chart = Layouts.styled(new HBox(picture, Layouts.growing(Layouts.stack(section, caption))), "kernel");
        Buttons.explain(chart, "The kernel: what one white pixel turns into, and a cut through its middle.");
        view = type instanceof HasSeparablePasses blur ? new VBox(chart, copyButton(blur)) : chart;
        form.observe(
                () -> List.of(node().map(Node::params), form.document().root().size()), changed -> compute());
        form.watch(() -> List.copyOf(sources().values()), this::receive);
    }

    Region view() {
        return view;
    }

    private Optional<Node> node() {
        return form.document().graph().find(id);
    }

    /** A kernel never depends on the first input, which is the picture to blur. */
    private Map<Input, OutputPort> sources() {
        Map<Input, OutputPort> sources = new LinkedHashMap<>();
        type.inputs().stream()
                .skip(1)
                .forEach(input -> form.sourceOf(id, input.name()).ifPresent(output -> sources.put(input, output)));
        return sources;
    }

    private void receive(RenderedPictures rendered) {
        Map<Input, Texture> pictures = new HashMap<>();
        sources()
                .forEach(
                        (input, output) -> rendered.picture(output).ifPresent(texture -> pictures.put(input, texture)));
        if (!pictures.equals(inputs)) {
            inputs = pictures;
            compute();
        }
    }

    private Args args() {
        return new Args(
                node().map(node -> node.values(type, form.document().environment()))
                        .orElse(Values.DEFAULTS),
                inputs,
                form.document().environment());
    }

    private Button copyButton(HasSeparablePasses blur) {
        Button button = Buttons.icon(
                "kernel-copy",
                Feather.COPY,
                "Copy a fragment shader that applies this kernel in separable passes",
                () -> copyShader(blur));
        button.setText("Copy as GLSL");
        return button;
    }

    private void copyShader(HasSeparablePasses blur) {
        Size size = form.document().root().size();
        try {
            ComplexKernel passes = blur.passes(
                    args(), new RenderContext(size, form.session().renders().workers()));
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, KernelFormat.GLSL.write(passes)));
            form.tell("Copied the shader, for pictures " + size.width() + " pixels wide.");
        } catch (NodeException e) {
            form.refuse("Nothing was copied: " + e.getMessage());
        }
    }

    private void compute() {
        Args args = args();
        Size size = form.document().root().size();
        worker.submit(workers -> find(args, new RenderContext(size, workers)), this::show);
    }

    private Result find(Args args, RenderContext context) {
        try {
            ShowsKernel.Kernel found = ((ShowsKernel) type).kernel(args, context);
            String fit = found.fitError().stream()
                    .mapToObj(error -> " · fit within " + NumberText.format(100 * error, 2) + "%")
                    .collect(Collectors.joining());
            return new Result(
                    Optional.of(found),
                    Optional.of(imageOf(found)),
                    "Showing " + NumberText.format(found.span(), 3) + " px" + fit);
        } catch (NodeException e) {
            return new Result(Optional.empty(), Optional.empty(), "No kernel: " + e.getMessage());
        }
    }

    /** Positive weights are grey and negative ones red. */
    private static Image imageOf(ShowsKernel.Kernel kernel) {
        int side = kernel.side();
        int[] pixels = new int[side * side];
        Arrays.setAll(pixels, at -> {
            float weight = kernel.weight(at % side, at / side);
            int level = Math.round(255 * Floats.saturate(Math.abs(weight)));
            return 0xff000000 | (weight < 0 ? level << 16 | level / 4 * 0x101 : level * 0x10101);
        });
        return Images.of(Size.square(side), pixels);
    }

    private void show(Result found) {
        kernel = found.kernel();
        caption.setText(found.caption());
        GraphicsContext graphics = picture.getGraphicsContext2D();
        graphics.setFill(Color.BLACK);
        graphics.fillRect(0, 0, PICTURE_SIDE, PICTURE_SIDE);
        found.image().ifPresent(image -> {
            graphics.setImageSmoothing(image.getWidth() > PICTURE_SIDE / 3.0);
            graphics.drawImage(image, 4, 4, PICTURE_SIDE - 8, PICTURE_SIDE - 8);
        });
        kernel.ifPresentOrElse(this::drawSection, trace.getPoints()::clear);
    }

    private void drawSection(ShowsKernel.Kernel shown) {
        int side = shown.side();
        double lowest = Math.min(
                0,
                IntStream.range(0, side)
                        .mapToDouble(x -> shown.weight(x, side / 2))
                        .min()
                        .orElse(0));
        double margin = 6;
        double scale = (section.getHeight() - 2 * margin) / (1 - lowest);
        double base = margin + scale;
        double step = (section.getWidth() - 2 * margin) / side;
        List<Double> points = new ArrayList<>(List.of(margin, base));
        // A small kernel is drawn as the steps that it is; a large one through the middles of its samples.
        double halfWidth = side <= PICTURE_SIDE / 3 ? 0.5 : 0;
        for (int x = 0; x < side; x++) {
            double y = base - scale * shown.weight(x, side / 2);
            points.addAll(List.of(margin + (x + 0.5 - halfWidth) * step, y, margin + (x + 0.5 + halfWidth) * step, y));
        }
        points.addAll(List.of(margin + side * step, base));
        trace.getPoints().setAll(points);
        zero.setStartY(base);
        zero.setEndY(base);
    }
}
