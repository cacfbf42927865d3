package org.ombre.core;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A small cache that lets go of its values when memory is short. Thread-safe; a value may be computed twice. */
public final class RecentValues<K, V> {
    /** The least recently used comes first. */
    private final Map<K, SoftReference<V>> entries = new LinkedHashMap<>(16, 0.75f, true);

    private final int capacity;

    public RecentValues(int capacity) {
        this.capacity = capacity;
    }

    /** @param source asked, outside any lock, unless the key's value is still there */
    public V get(K key, Supplier<V> source) {
        Optional<V> known;
        synchronized (entries) {
            known = Optional.ofNullable(entries.get(key)).map(SoftReference::get);
        }
        V value = known.orElseGet(source);
        synchronized (entries) {
            entries.put(key, new SoftReference<>(value));
            if (entries.size() > capacity) {
                entries.remove(entries.keySet().iterator().next());
            }
        }
        return value;
    }
}
