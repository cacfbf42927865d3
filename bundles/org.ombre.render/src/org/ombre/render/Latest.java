package org.ombre.render;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the values of the last few keys. */
final class Latest<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>();
    private final int capacity;

    Latest(int capacity) {
        this.capacity = capacity;
    }

    V get(K key, Supplier<V> source) {
        V value = values.containsKey(key) ? values.remove(key) : source.get();
        values.put(key, value);
        if (values.size() > capacity) {
            values.remove(values.keySet().iterator().next());
        }
        return value;
    }
}
