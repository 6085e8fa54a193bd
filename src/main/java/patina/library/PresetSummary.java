package patina.library;

import java.util.List;
import java.util.stream.Stream;
import patina.node.Names;

/** What the gallery tells of a preset, and searches in. */
public record PresetSummary(String name, String category, String description) {
    /** Reads every current preset, which is too slow for the window's thread. */
    public static List<PresetSummary> readAll() {
        ShippedGraphs presets = ShippedGraphs.PRESETS;
        return presets.names().stream()
                .map(name -> new PresetSummary(
                        name,
                        presets.category(name).orElse("Other"),
                        presets.read(name).body().description()))
                .toList();
    }

    /** Those in which every word of the query begins a word. Matches by name come first, and then by category. */
    public static List<PresetSummary> find(String query, List<PresetSummary> among) {
        return Stream.of(
                        among.stream().filter(preset -> matches(query, preset.name)),
                        among.stream().filter(preset -> matches(query, preset.name + " " + preset.category)),
                        among.stream()
                                .filter(preset ->
                                        matches(query, preset.name + " " + preset.category + " " + preset.description)))
                .flatMap(found -> found)
                .distinct()
                .toList();
    }

    private static boolean matches(String query, String text) {
        return words(query).allMatch(wanted -> words(text).anyMatch(word -> word.startsWith(wanted)));
    }

    private static Stream<String> words(String text) {
        return Stream.of(Names.fold(text).split("[^\\p{L}\\p{N}]+", -1));
    }
}
