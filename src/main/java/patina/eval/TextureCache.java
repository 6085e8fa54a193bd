package patina.eval;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.MemoryBudget;

/** The outputs of steps that have been computed, by digest and size, for as long as the memory budget allows. */
public final class TextureCache {
    private final MemoryBudget budget;
    private final boolean stores;
    private final MemoryBudget.Cache<Key, List<Texture>> entries;

    private record Key(String digest, Size size) {}

    public TextureCache(MemoryBudget budget) {
        this(budget, true);
    }

    private TextureCache(MemoryBudget budget, boolean stores) {
        this.budget = budget;
        this.stores = stores;
        entries = budget.newCache();
    }

    public static TextureCache forEditing() {
        return new TextureCache(MemoryBudget.SHARED);
    }

    /** Stores nothing, but lets a render that runs out of memory empty the program's other caches. */
    static TextureCache none() {
        return new TextureCache(MemoryBudget.SHARED, false);
    }

    /** Whether a result may outlive the render that computed it. */
    boolean stores() {
        return stores;
    }

    public MemoryBudget budget() {
        return budget;
    }

    /** Results with these digests are dropped last. For the inputs of the node being edited. */
    public void keep(Set<String> digests) {
        entries.keep(key -> digests.contains(key.digest()));
    }

    /** Drops every result that is no step of this plan, and keeps the others as {@link #keep} does. */
    public void keepOnly(Plan plan) {
        Set<String> digests = plan.steps().stream().flatMap(Step::digests).collect(Collectors.toSet());
        entries.retain(key -> digests.contains(key.digest()));
        keep(digests);
    }

    public long bytes() {
        return entries.bytes();
    }

    public void clear() {
        entries.clear();
    }

    /** Empties the cache for good. */
    public void close() {
        entries.close();
    }

    @Nullable
    List<Texture> get(Step step, Size size) {
        return entries.get(new Key(step.digest(), size));
    }

    void put(Step step, Size size, List<Texture> textures) {
        if (stores) {
            long bytes = textures.stream().mapToLong(Texture::bytes).sum();
            entries.put(new Key(step.digest(), size), textures, bytes);
        }
    }
}
