package patina.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.algorithm.blur.convolution.ComplexKernel;
import patina.file.Resources;
import patina.json.Json;
import patina.json.JsonWriter;

/**
 * Writes a blur's separable passes as JSON, GLSL or HLSL. The text holds no name that a user chose, so nothing needs
 * escaping.
 */
public enum KernelFormat {
    JSON,
    GLSL,
    HLSL;

    public String write(ComplexKernel kernel) {
        return switch (this) {
            case JSON -> json(kernel);
            case GLSL -> shader(kernel, "kernel.glsl", "vec2");
            case HLSL -> shader(kernel, "kernel.hlsl", "float2");
        };
    }

    private static String json(ComplexKernel kernel) {
        List<Json.Obj> components = kernel.components().stream()
                .map(component -> Json.object()
                        .with("real", bothSides(component.real()))
                        .with("imaginary", bothSides(component.imaginary()))
                        .with("real-weight", Json.of(component.realWeight()))
                        .with("imaginary-weight", Json.of(component.imaginaryWeight())))
                .toList();
        return JsonWriter.document(Json.object().with("components", Json.array(components)));
    }

    private static Json bothSides(List<Double> taps) {
        return Json.array(IntStream.range(1 - taps.size(), taps.size())
                .mapToObj(i -> Json.of(taps.get(Math.abs(i))))
                .toList());
    }

    private static String shader(ComplexKernel kernel, String template, String pairType) {
        Stream<String> weights =
                kernel.components().stream().map(c -> pair(pairType, c.realWeight(), c.imaginaryWeight()));
        Stream<String> taps = kernel.components().stream()
                .flatMap(c -> IntStream.rangeClosed(0, kernel.reach())
                        .mapToObj(tap ->
                                pair(pairType, c.real().get(tap), c.imaginary().get(tap))));
        return Resources.text(KernelFormat.class, template)
                .replace("${components}", String.valueOf(kernel.components().size()))
                .replace("${reach}", String.valueOf(kernel.reach()))
                .replace("${weights}", weights.collect(Collectors.joining(",\n    ")))
                .replace("${taps}", taps.collect(Collectors.joining(",\n    ")));
    }

    private static String pair(String type, double first, double second) {
        return type + "(" + (float) first + ", " + (float) second + ")";
    }
}
