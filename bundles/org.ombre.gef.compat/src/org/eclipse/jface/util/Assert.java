package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.Nullable;

/** Hands GEF's checks on to the runtime's. */
public final class Assert {
    private Assert() {}

    public static void isNotNull(@Nullable Object object) {
        org.eclipse.core.runtime.Assert.isNotNull(object);
    }

    public static void isNotNull(@Nullable Object object, String message) {
        org.eclipse.core.runtime.Assert.isNotNull(object, message);
    }

    public static boolean isTrue(boolean condition) {
        return org.eclipse.core.runtime.Assert.isTrue(condition);
    }

    public static boolean isTrue(boolean condition, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(condition, message);
    }
}
