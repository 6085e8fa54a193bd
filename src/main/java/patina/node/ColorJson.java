package patina.node;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import patina.json.Json;
import patina.texture.ColorGradient;
import patina.texture.Rgba;

/** Colours and gradients in a graph file. */
final class ColorJson {
    private static final String COLOR = "a colour: \"#rrggbb\", \"#rrggbbaa\" or 3 or 4 numbers from 0 to 1";
    private static final String GRADIENT = "a gradient: {\"stops\": [[position, colour], ...]} with 1 to 256 stops";
    private static final ParamKind<ColorGradient.Interpolation> INTERPOLATION =
            ParamKind.Choice.of(ColorGradient.Interpolation.class);

    private ColorJson() {}

    static Rgba read(Json json) {
        if (json instanceof Json.Text text && text.value().strip().matches("#(\\p{XDigit}{2}){3,4}")) {
            String digits = text.value().strip().substring(1);
            Rgba opaque = Rgba.hex(Integer.parseInt(digits, 0, 6, 16));
            return digits.length() == 6 ? opaque : opaque.withAlpha(Integer.parseInt(digits, 6, 8, 16) / 255f);
        }
        List<Float> parts = ScalarJson.list(json, 3, 4, COLOR).stream()
                .map(part -> ScalarJson.real(part, 0, 1))
                .toList();
        return new Rgba(parts.get(0), parts.get(1), parts.get(2), parts.size() == 4 ? parts.get(3) : 1);
    }

    /** In hexadecimal where that loses nothing. */
    static Json write(Rgba color) {
        List<Float> parts =
                List.of(color.red(), color.green(), color.blue(), color.alpha()).subList(0, color.alpha() < 1 ? 4 : 3);
        if (parts.stream().allMatch(part -> Math.round(part * 255) / 255f == part)) {
            return Json.of(parts.stream()
                    .map(part -> HexFormat.of().toHexDigits((byte) Math.round(part * 255)))
                    .collect(Collectors.joining("", "#", "")));
        }
        return Json.array(parts, part -> Json.of(part.floatValue()));
    }

    static ColorGradient readGradient(Json json) {
        Json.Obj object = ScalarJson.object(json, List.of("stops", "interpolation"), GRADIENT);
        List<ColorGradient.Stop> stops = ScalarJson.list(object.find("stops").orElse(json), 1, 256, GRADIENT).stream()
                .map(stop -> ScalarJson.list(stop, 2, 2, "a stop: [position, colour]"))
                .map(stop -> new ColorGradient.Stop(ScalarJson.real(stop.get(0), 0, 1), read(stop.get(1))))
                .toList();
        return new ColorGradient(
                stops,
                object.find("interpolation").map(INTERPOLATION::read).orElse(ColorGradient.Interpolation.LINEAR));
    }

    static Json write(ColorGradient gradient) {
        Json.Obj object = Json.object()
                .with(
                        "stops",
                        Json.array(
                                gradient.stops(), stop -> Json.array(Json.of(stop.position()), write(stop.color()))));
        return gradient.interpolation() == ColorGradient.Interpolation.LINEAR
                ? object
                : object.with("interpolation", INTERPOLATION.write(gradient.interpolation()));
    }
}
