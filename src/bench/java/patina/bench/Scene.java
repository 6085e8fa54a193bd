package patina.bench;

import java.util.List;
import java.util.stream.IntStream;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.ExpandedNode;
import patina.node.Input;
import patina.nodes.Catalog;
import patina.testing.NodeRig;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** The pictures that nodes are timed on. */
record Scene(Texture clouds, Texture otherClouds) {
    /** Two pictures of four unrelated channels, with detail at every scale. */
    static Scene of(int side) {
        return new Scene(clouds(side, 0), clouds(side, 4));
    }

    private static Texture clouds(int side, int firstSeed) {
        short[][] planes = IntStream.range(firstSeed, firstSeed + 4)
                .mapToObj(seed -> node("noise", side)
                        .set("octaves", 9)
                        .set("persistence", 0.6)
                        .set("seed", seed)
                        .render()
                        .plane(0))
                .toArray(short[][]::new);
        return Texture.of(Size.square(side), planes);
    }

    private static NodeRig node(String type, int side) {
        return NodeRig.node(type).size(side, side).workers(Machine.WORKERS);
    }

    /** The node types that compute pixels, narrowed by the words on the command line. */
    static List<BuiltInNode> nodeTypes(String[] words) {
        return Catalog.standard().all().stream()
                .filter(type -> !(type instanceof ExpandedNode))
                .filter(type -> type.category() != Category.GRAPH && Table.selects(words, type.type()))
                .toList();
    }

    int side() {
        return clouds.width();
    }

    /** A node at its defaults, with four channels on each input that it requires. */
    NodeRig node(String type) {
        NodeRig rig = node(type, side());
        List<Input> inputs = Catalog.standard().find(type).orElseThrow().inputs();
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i).name().equals("uv")) {
                // Clouds are no uv map: each pixel would count as an element of its own.
                rig.input("uv", node("bricks", side()).render("uv"));
            } else if (inputs.get(i).required()) {
                rig.input(inputs.get(i).name(), i == 0 ? clouds : otherClouds);
            }
        }
        return rig;
    }

    /** A blur that takes alpha for a fourth channel of data, with one length given in pixels. */
    NodeRig blur(String type, String length, double pixels) {
        return node(type)
                .set(length, pixels / side())
                .set("alpha", "independent")
                .set("space", "data");
    }

    /** Black and white islands of all sizes. */
    Texture mask() {
        short[] samples = clouds.plane(0).clone();
        for (int i = 0; i < samples.length; i++) {
            samples[i] = samples[i] > Samples.ONE / 2 ? Samples.ONE : 0;
        }
        return Texture.of(clouds.size(), samples);
    }
}
