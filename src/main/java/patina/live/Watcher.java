package patina.live;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import patina.graph.OutputPort;

/** A view of some outputs, which either lights them or needs every pixel. */
record Watcher(Supplier<List<OutputPort>> wanted, Consumer<RenderedPictures> view, boolean lights) {}
