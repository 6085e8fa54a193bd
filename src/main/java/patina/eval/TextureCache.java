package patina.eval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patina.texture.Size;
import patina.texture.Texture;

/** Results by digest and size, within a budget of bytes. The one used longest ago goes first, unless it is kept. */
public final class TextureCache {
    private final long budget;
    private final Map<Key, List<Texture>> entries = new LinkedHashMap<>(64, 0.75f, true);
    private Set<String> kept = Set.of();
    private long bytes;

    private record Key(String digest, Size size) {}

    public TextureCache(long budget) {
        this.budget = budget;
    }

    /** A third of the heap, which leaves room for the render in progress. */
    public static TextureCache forEditing() {
        return new TextureCache(Runtime.getRuntime().maxMemory() / 3);
    }

    /** Results with these digests go last. For the inputs of the node being edited. */
    public synchronized void keep(Set<String> digests) {
        kept = digests;
    }

    /** Drops every result that is no step of this plan. */
    public synchronized void retain(Plan plan) {
        Set<String> digests = plan.steps().stream().map(Step::digest).collect(Collectors.toSet());
        entries.keySet().removeIf(key -> !digests.contains(key.digest()));
        bytes = entries.values().stream().mapToLong(TextureCache::bytesOf).sum();
    }

    public synchronized long bytes() {
        return bytes;
    }

    public synchronized void clear() {
        entries.clear();
        bytes = 0;
    }

    synchronized @Nullable List<Texture> get(Step step, Size size) {
        return entries.get(new Key(step.digest(), size));
    }

    synchronized void put(Step step, Size size, List<Texture> textures) {
        if (bytesOf(textures) <= budget && entries.putIfAbsent(new Key(step.digest(), size), textures) == null) {
            bytes += bytesOf(textures);
            evict(key -> !kept.contains(key.digest()));
            evict(key -> true);
        }
    }

    private void evict(Predicate<Key> mayGo) {
        var oldestFirst = entries.entrySet().iterator();
        while (bytes > budget && oldestFirst.hasNext()) {
            var entry = oldestFirst.next();
            if (mayGo.test(entry.getKey())) {
                bytes -= bytesOf(entry.getValue());
                oldestFirst.remove();
            }
        }
    }

    /** Counts the objects around the samples too, or tiny textures could fill the heap. */
    private static long bytesOf(List<Texture> textures) {
        return textures.stream().mapToLong(texture -> texture.bytes() + 256).sum();
    }
}
