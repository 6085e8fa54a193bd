package patina.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patina.algorithm.color.Planes;
import patina.export.ChannelPacking.Picture;
import patina.graph.GraphException;
import patina.graph.Ids;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Names;
import patina.nodes.graph.Role;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * A file whose channels the user chooses. A wrong one throws {@link BadValueException}.
 *
 * @param name stands for the map in the file's name
 * @param channels grey alone, or red, green, blue and perhaps alpha: each a number from 0 to 1, or a role or an output
 *     such as {@code height}, {@code normal.g} or {@code 1 - roughness}
 */
public record CustomPacking(String name, List<String> channels) {
    private static final Pattern CONSTANT = Pattern.compile("0(\\.\\d+)?|1(\\.0+)?");
    private static final Pattern MAP = Pattern.compile("(1 *- *)?([^.\\s]+)(?:\\.([rgba]))?");

    public CustomPacking {
        channels = List.copyOf(channels);
        String subject = "the packing " + Json.of(name);
        try {
            Ids.require(name);
        } catch (GraphException e) {
            throw new BadValueException(subject + " needs a name of letters, digits, - and _");
        }
        if (!List.of(1, 3, 4).contains(channels.size())) {
            throw new BadValueException(subject + " needs 1, 3 or 4 channels, not " + channels.size());
        }
        for (String channel : channels) {
            if (!CONSTANT.matcher(channel).matches() && !MAP.matcher(channel).matches()) {
                throw new BadValueException(subject + " has the channel " + Json.of(channel)
                        + "; expected a number from 0 to 1, or a map such as height, normal.g or 1 - roughness");
            }
        }
    }

    /** Throws {@link GraphException} at once if a channel names no role and no output. */
    Picture picture(MaterialMaps maps, List<RenderedOutput> outputs, RenderContext context) {
        List<Supplier<short[]>> planes = channels.stream()
                .map(channel -> plane(channel, maps, outputs, context))
                .toList();
        return new Picture(
                name,
                Role.OTHER,
                false,
                "the packing " + Json.of(name),
                () -> Texture.of(maps.size(), planes.stream().map(Supplier::get).toArray(short[][]::new)));
    }

    private Supplier<short[]> plane(
            String channel, MaterialMaps maps, List<RenderedOutput> outputs, RenderContext context) {
        Matcher map = MAP.matcher(channel);
        if (CONSTANT.matcher(channel).matches() || !map.matches()) {
            return () -> Planes.flat(Float.parseFloat(channel), context);
        }
        Supplier<Texture> source = source(map.group(2), maps, outputs);
        Optional<Integer> component = Optional.ofNullable(map.group(3)).map("rgba"::indexOf);
        boolean inverted = map.group(1) != null;
        return () -> {
            Texture texture = source.get();
            short[] plane = component
                    .map(index -> index < 3 ? texture.colorPlane(index) : Planes.alpha(texture, context))
                    .orElseGet(() -> context.greyOf(texture).plane(0));
            return inverted ? ChannelPacking.inverted(plane) : plane;
        };
    }

    /** The role's map, or else the output of that name, or else the role's neutral map. */
    private Supplier<Texture> source(String wanted, MaterialMaps maps, List<RenderedOutput> outputs) {
        Optional<Role> role =
                Role.MAPS.stream().filter(each -> Names.of(each).equals(wanted)).findFirst();
        Optional<RenderedOutput> output =
                outputs.stream().filter(each -> each.id().equals(wanted)).findFirst();
        if (role.isPresent() && (maps.has(role.get()) || output.isEmpty())) {
            return () -> maps.get(role.get());
        }
        if (output.isPresent()) {
            return output.get()::texture;
        }
        List<String> known = new ArrayList<>(Role.MAPS.stream().map(Names::of).toList());
        outputs.forEach(each -> known.add(each.id()));
        throw new GraphException(
                "the packing " + Json.of(name) + ": " + Names.unknown("role or output", wanted, known));
    }
}
