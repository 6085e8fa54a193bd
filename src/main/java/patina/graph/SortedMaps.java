package patina.graph;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Immutable maps in the order of their keys, which is what makes a saved file canonical. */
final class SortedMaps {
    private SortedMaps() {}

    static <V> Map<String, V> copy(Map<String, V> map) {
        return map.isEmpty() ? Collections.emptySortedMap() : Collections.unmodifiableSortedMap(mutable(map));
    }

    static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        SortedMap<String, V> changed = mutable(map);
        changed.put(key, value);
        return changed;
    }

    static <V> Map<String, V> without(Map<String, V> map, String key) {
        SortedMap<String, V> changed = mutable(map);
        changed.remove(key);
        return changed;
    }

    static <V> SortedMap<String, V> mutable(Map<String, V> map) {
        SortedMap<String, V> copy = new TreeMap<>();
        copy.putAll(map);
        return copy;
    }
}
