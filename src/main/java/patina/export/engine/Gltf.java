package patina.export.engine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import patina.json.Json;
import patina.json.JsonWriter;
import patina.nodes.graph.Role;
import patina.texture.Size;

/** Writes a material as glTF 2.0, on one upright quad so that any viewer has something to show. */
public final class Gltf {
    private static final int FLOAT = 5126;
    private static final int ARRAY_BUFFER = 34962;

    /** Two triangles, anticlockwise. A corner is 2u + v. */
    private static final int[] CORNERS = {0, 1, 2, 2, 1, 3};

    /** Position, normal, tangent and texture coordinates. */
    private static final int VERTEX_BYTES = (3 + 3 + 4 + 2) * Float.BYTES;

    private Gltf() {}

    /** A {@code .gltf} that refers to the maps beside it. */
    public static EngineFile text(MaterialFiles files) {
        return EngineFile.ofText(files.name() + ".gltf", () -> {
            List<MapFile> maps = new ArrayList<>();
            Json.Obj document = document(files, maps);
            byte[] vertices = vertices(files.size());
            String data = "data:application/octet-stream;base64,"
                    + Base64.getEncoder().encodeToString(vertices);
            Json images = Json.array(maps, map -> Json.object().with("uri", uri(map.name())));
            return JsonWriter.document(document.with("images", images)
                    .with("bufferViews", Json.array(vertexView()))
                    .with("buffers", Json.array(sized(vertices.length).with("uri", data))));
        });
    }

    /** A {@code .glb} that holds the maps, which must be PNG files. */
    public static EngineFile binary(MaterialFiles files) {
        return new EngineFile(files.name() + ".glb", out -> writeBinary(files, out));
    }

    private static void writeBinary(MaterialFiles files, OutputStream out) throws IOException {
        List<MapFile> maps = new ArrayList<>();
        Json.Obj document = document(files, maps);
        GlbContainer container = new GlbContainer();
        container.append(vertices(files.size()));
        List<Json> views = new ArrayList<>(List.of(vertexView()));
        List<Json> images = new ArrayList<>();
        for (MapFile map : maps) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            map.content().writeTo(png);
            images.add(Json.object()
                    .with("name", map.name())
                    .with("mimeType", "image/png")
                    .with("bufferView", views.size()));
            long offset = container.append(png.toByteArray());
            views.add(sized(png.size()).with("buffer", 0).with("byteOffset", offset));
        }
        container.write(
                document.with("images", Json.array(images))
                        .with("bufferViews", Json.array(views))
                        .with("buffers", Json.array(sized(container.bufferLength()))),
                out);
    }

    /** All but the images and the buffers. Adds the files that it uses to {@code images}. */
    private static Json.Obj document(MaterialFiles files, List<MapFile> images) {
        Json material = material(files, images);
        Json.Obj document = Json.object()
                .with("asset", Json.object().with("version", "2.0").with("generator", "Patina"))
                .with("materials", Json.array(material))
                .with(
                        "textures",
                        Json.array(IntStream.range(0, images.size())
                                .mapToObj(i -> Json.object().with("source", i))
                                .toList()))
                .with("scene", 0)
                .with("scenes", Json.array(Json.object().with("nodes", Json.array(Json.of(0)))))
                .with(
                        "nodes",
                        Json.array(Json.object().with("name", files.name()).with("mesh", 0)));
        return withQuad(document, halfHeight(files.size()));
    }

    private static Json material(MaterialFiles files, List<MapFile> images) {
        Function<MapFile, Json> texture = file -> {
            images.add(file);
            return Json.object().with("index", images.size() - 1);
        };
        Json orm = texture.apply(files.packed());
        Json.Obj surface = Json.object().with("metallicRoughnessTexture", orm);
        Json.Obj plain = Json.object()
                .with("name", files.name())
                .with(
                        "pbrMetallicRoughness",
                        files.of(Role.COLOR)
                                .map(file -> surface.with("baseColorTexture", texture.apply(file)))
                                .orElse(surface))
                .with("occlusionTexture", orm)
                .with("alphaMode", alphaMode(files.transparency()));
        Json.Obj bumpy = files.of(Role.NORMAL)
                .map(file -> plain.with("normalTexture", texture.apply(file)))
                .orElse(plain);
        return files.of(Role.EMISSION)
                .map(file -> bumpy.with("emissiveTexture", texture.apply(file)).with("emissiveFactor", vector(1, 1, 1)))
                .orElse(bumpy);
    }

    private static String alphaMode(Transparency transparency) {
        return switch (transparency) {
            case OPAQUE -> "OPAQUE";
            case CUT_OUT -> "MASK";
            case BLENDED -> "BLEND";
        };
    }

    /** One metre wide, facing +z. */
    private static byte[] vertices(Size size) {
        float halfHeight = halfHeight(size);
        ByteBuffer vertices = ByteBuffer.allocate(CORNERS.length * VERTEX_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner : CORNERS) {
            int u = corner / 2;
            int v = corner % 2;
            for (float value : new float[] {u - 0.5f, (1 - 2 * v) * halfHeight, 0, 0, 0, 1, 1, 0, 0, 1, u, v}) {
                vertices.putFloat(value);
            }
        }
        return vertices.array();
    }

    private static float halfHeight(Size size) {
        return 0.5f * size.height() / size.width();
    }

    private static Json vertexView() {
        return sized((long) CORNERS.length * VERTEX_BYTES)
                .with("buffer", 0)
                .with("byteStride", VERTEX_BYTES)
                .with("target", ARRAY_BUFFER);
    }

    private static Json.Obj sized(long bytes) {
        return Json.object().with("byteLength", bytes);
    }

    private static Json.Obj withQuad(Json.Obj document, float halfHeight) {
        Json attributes = Json.object()
                .with("POSITION", 0)
                .with("NORMAL", 1)
                .with("TANGENT", 2)
                .with("TEXCOORD_0", 3);
        Json primitive = Json.object().with("attributes", attributes).with("material", 0);

        Json position =
                accessor(0, 3).with("min", vector(-0.5f, -halfHeight, 0)).with("max", vector(0.5f, halfHeight, 0));
        return document.with("meshes", Json.array(Json.object().with("primitives", Json.array(primitive))))
                .with("accessors", Json.array(position, accessor(3, 3), accessor(6, 4), accessor(10, 2)));
    }

    private static Json.Obj accessor(int floatsBefore, int floats) {
        return Json.object()
                .with("bufferView", 0)
                .with("byteOffset", (long) floatsBefore * Float.BYTES)
                .with("componentType", FLOAT)
                .with("count", CORNERS.length)
                .with("type", "VEC" + floats);
    }

    private static Json vector(float x, float y, float z) {
        return Json.array(Json.of(x), Json.of(y), Json.of(z));
    }

    /** The encoder is made for forms, where a space is a plus; it has already escaped every real plus. */
    private static String uri(String file) {
        return URLEncoder.encode(file, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
