package patina.nodes.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import patina.algorithm.photo.PerspectiveCrop;
import patina.node.Args;
import patina.node.Category;
import patina.node.Names;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Handles;
import patina.node.form.MultiOutputNode;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;

/**
 * A part of a picture file, with its perspective taken out. It reads the file itself, because a wire carries only as
 * many pixels as the graph has, and a crop needs more.
 */
public final class PhotoNode extends MultiOutputNode implements ShowsHandles {
    public static final PhotoNode TYPE = new PhotoNode();

    /** Clockwise from the top left. */
    public final List<Param<Axes<Float>>> corners;

    private PhotoNode() {
        super(
                "photo",
                Category.GRAPH,
                "Crops a picture file by four corners, and takes the perspective out. It does not tile.");
        alsoCalled("Crop", "Perspective Correction", "Keystone");
        doesNotTile();
        declare(ImageNode.TYPE.path);
        corners = List.of(
                corner("top-left", 0, 0),
                corner("top-right", 1, 0),
                corner("bottom-right", 1, 1),
                corner("bottom-left", 0, 1));
        ImageNode.TYPE.decodingParams().forEach(this::declare);
        output("image", "What lies between the corners, stretched to the texture's shape.");
        output("uncropped", "The whole picture, on which the corners are placed.");
    }

    private Param<Axes<Float>> corner(String name, float x, float y) {
        return realPerAxis(name, new Axes<>(x, y), position(), "The place in the file that becomes this corner.");
    }

    @Override
    public List<Texture> renderAll(Args args, RenderContext context) {
        Texture photo = ImageNode.TYPE.picture(args, context);
        Texture whole = ImageNode.stretched(photo, context);
        if (corners.stream().allMatch(corner -> args.get(corner).equals(corner.defaultValue()))) {
            return List.of(whole, whole);
        }
        List<Point> places = places(args.values());
        // An error would take away the picture on which the corners are put right.
        return List.of(PerspectiveCrop.isConvex(places) ? PerspectiveCrop.apply(photo, places, context) : whole, whole);
    }

    @Override
    public List<String> warnings(Args args) {
        List<String> warnings = new ArrayList<>(ImageNode.TYPE.warnings(args));
        if (!PerspectiveCrop.isConvex(places(args.values()))) {
            warnings.add("the outline crosses itself or has a dent, so nothing is cropped: move a corner");
        }
        return warnings;
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        List<Point> places = places(values);
        return IntStream.range(0, 4)
                .mapToObj(i -> new Handle(
                        Names.label(corners.get(i).name()),
                        places.get(i),
                        places.get((i + 3) % 4),
                        to -> values.with(corners.get(i), new Axes<>(to.x(), to.y()))))
                .toList();
    }

    @Override
    public Optional<String> handleOutput() {
        return Optional.of("uncropped");
    }

    private List<Point> places(Values values) {
        return corners.stream().map(values::get).map(Handles::point).toList();
    }
}
