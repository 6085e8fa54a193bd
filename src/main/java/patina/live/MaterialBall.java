package patina.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import patina.eval.Outcome;
import patina.eval.Source;
import patina.export.RenderedOutput;
import patina.graph.OutputPort;
import patina.node.Names;
import patina.nodes.graph.Role;
import patina.shading.LitRenderer;
import patina.shading.Quality;
import patina.shading.SurfaceMaps;
import patina.shading.View;
import patina.texture.NormalConvention;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** The thumbnail of the material at a port: its maps, lit on a ball. */
record MaterialBall(OutputPort port, Source.Material material) {
    /** The same for two balls that look the same. */
    String digest() {
        return material.maps().entrySet().stream()
                .map(map -> map.getKey()
                        + map.getValue().step().digest()
                        + map.getValue().output())
                .collect(Collectors.joining(" "));
    }

    List<OutputPort> mapPorts() {
        return material.maps().keySet().stream().map(port::map).toList();
    }

    /** Nothing if one of the {@link #mapPorts} has failed. */
    Optional<Texture> light(Map<OutputPort, Outcome> outcomes, Size size, Workers workers) {
        List<RenderedOutput> maps = new ArrayList<>();
        for (Role role : material.maps().keySet()) {
            Optional<Texture> map =
                    Optional.ofNullable(outcomes.get(port.map(role))).flatMap(Outcome::picture);
            if (map.isEmpty()) {
                return Optional.empty();
            }
            maps.add(new RenderedOutput(Names.of(role), role, NormalConvention.OPENGL, map.get()));
        }
        Texture ball = LitRenderer.render(SurfaceMaps.of(maps, workers), View.DEFAULT, size, Quality.FINE, workers);
        return Optional.of(LitRenderer.onBackdrop(ball, workers));
    }
}
