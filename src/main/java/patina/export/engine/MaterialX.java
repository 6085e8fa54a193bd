package patina.export.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import patina.file.FileException;
import patina.node.Names;
import patina.nodes.graph.Role;

/** Writes a material as a MaterialX 1.38 document: a node graph that reads the maps, and a Standard Surface. */
public final class MaterialX {
    private final MaterialFiles files;

    /** The material's name, cut down to what the name of an element may hold. */
    private final String id;

    private final List<String> graph = new ArrayList<>();

    private MaterialX(MaterialFiles files) {
        this.files = files;
        id = files.name().replaceAll("\\W", "_");
    }

    public static EngineFile file(MaterialFiles files) {
        return EngineFile.ofText(files.name() + ".mtlx", () -> new MaterialX(files).text());
    }

    private String text() {
        List<String> shaders =
                new ArrayList<>(List.of(node("standard_surface", "SR_" + id, "surfaceshader", surface())));
        List<String> material = new ArrayList<>(List.of(wire("surfaceshader", "surfaceshader", "SR_" + id)));
        files.of(Role.HEIGHT).ifPresent(map -> {
            // A height of one half stays where the surface is.
            String centred = add(
                    "subtract",
                    "centred_height",
                    "float",
                    wire("in1", "float", image(map, "float")),
                    value("in2", "float", "0.5"));
            shaders.add(node(
                    "displacement",
                    "DS_" + id,
                    "displacementshader",
                    List.of(
                            output("displacement", "float", centred),
                            value("scale", "float", Float.toString(files.depth())))));
            material.add(wire("displacementshader", "displacementshader", "DS_" + id));
        });
        List<String> document = new ArrayList<>(List.of(element("nodegraph", graph, "name", "NG_" + id)));
        document.addAll(shaders);
        document.add(
                element("surfacematerial", material, "name", "M_" + id, "type", "material", "uiname", files.name()));
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + element("materialx", document, "version", "1.38", "colorspace", "lin_rec709");
    }

    /** The inputs of the Standard Surface. Its own defaults for colour and roughness are not our neutral ones. */
    private List<String> surface() {
        List<String> inputs = new ArrayList<>(List.of(value("base", "float", "1")));
        inputs.addAll(files.of(Role.COLOR).map(this::color).orElse(List.of(value("base_color", "color3", "1, 1, 1"))));
        inputs.add(files.of(Role.ROUGHNESS)
                .map(map -> output("specular_roughness", "float", image(map, "float")))
                .orElse(value("specular_roughness", "float", "0.5")));
        files.of(Role.METALLIC).ifPresent(map -> inputs.add(output("metalness", "float", image(map, "float"))));
        files.of(Role.NORMAL).ifPresent(map -> {
            String normal = add("normalmap", "world_normal", "vector3", wire("in", "vector3", image(map, "vector3")));
            inputs.add(output("normal", "vector3", normal));
        });
        files.of(Role.EMISSION).ifPresent(map -> {
            inputs.add(value("emission", "float", "1"));
            inputs.add(output("emission_color", "color3", image(map, "color3")));
        });
        return inputs;
    }

    private List<String> color(MapFile map) {
        if (files.transparency() == Transparency.OPAQUE) {
            return List.of(output("base_color", "color3", image(map, "color3")));
        }
        String rgba = wire("in", "color4", image(map, "color4"));
        String rgb = add("convert", "rgb", "color3", rgba);
        String alpha = add("extract", "alpha", "float", rgba, value("index", "integer", "3"));
        String opacity = add("convert", "opacity", "color3", wire("in", "float", alpha));
        return List.of(output("base_color", "color3", rgb), output("opacity", "color3", opacity));
    }

    private String image(MapFile map, String type) {
        String file = map.srgb()
                ? element(
                        "input",
                        List.of(),
                        "name",
                        "file",
                        "type",
                        "filename",
                        "value",
                        map.name(),
                        "colorspace",
                        "srgb_texture")
                : value("file", "filename", map.name());
        return add("image", Names.of(map.role()) + "_image", type, file);
    }

    /** Adds a node to the graph, and gives its name. */
    private String add(String category, String name, String type, String... inputs) {
        graph.add(node(category, name, type, List.of(inputs)));
        return name;
    }

    /** Makes a node an output of the graph, and gives a shader's input that reads it. */
    private String output(String input, String type, String node) {
        String output = input + "_output";
        graph.add(element("output", List.of(), "name", output, "type", type, "nodename", node));
        return element("input", List.of(), "name", input, "type", type, "nodegraph", "NG_" + id, "output", output);
    }

    private String node(String category, String name, String type, List<String> inputs) {
        return element(category, inputs, "name", name, "type", type);
    }

    private String wire(String input, String type, String node) {
        return element("input", List.of(), "name", input, "type", type, "nodename", node);
    }

    private String value(String input, String type, String value) {
        return element("input", List.of(), "name", input, "type", type, "value", value);
    }

    /** The attributes are names and values in turn. */
    private String element(String tag, List<String> children, String... attributes) {
        StringBuilder text = new StringBuilder("<" + tag);
        for (int i = 0; i < attributes.length; i += 2) {
            String value =
                    attributes[i + 1].codePoints().mapToObj(this::escaped).collect(Collectors.joining());
            text.append(' ').append(attributes[i]).append("=\"").append(value).append('"');
        }
        return children.isEmpty()
                ? text + " />\n"
                : text + ">\n" + String.join("", children).indent(2) + "</" + tag + ">\n";
    }

    /** A reader turns a plain tab or line break in an attribute into a space. */
    private String escaped(int character) {
        if ("<>&\"\t\n\r".indexOf(character) >= 0) {
            return "&#" + character + ";";
        }
        if (character < ' ' || character == 0xfffe || character == 0xffff) {
            throw new FileException(
                    files.folder().resolve(files.name() + ".mtlx"),
                    String.format(Locale.ROOT, "XML cannot hold the character U+%04X; choose another name", character));
        }
        return Character.toString(character);
    }
}
