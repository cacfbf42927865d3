package org.ombre.core;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is computed once, on first use. Thread-safe. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        T known = value;
        return known != null ? known : compute();
    }

    private synchronized T compute() {
        T known = value;
        if (known != null) {
            return known;
        }
        T computed = source.get();
        value = computed;
        return computed;
    }
}
