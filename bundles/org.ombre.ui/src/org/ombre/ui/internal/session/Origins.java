package org.ombre.ui.internal.session;

import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.design.DesignFiles;
import org.ombre.model.Design;

/** Hangs on a snapshot, and knows which live element each of its own was copied from. */
final class Origins extends AdapterImpl {
    private final Map<EObject, EObject> originals = new IdentityHashMap<>();
    private final Map<EObject, EObject> copies = new IdentityHashMap<>();

    static Design snapshot(Design design) {
        Design snapshot = DesignFiles.snapshot(design);
        Origins origins = new Origins();
        origins.pair(design, snapshot);
        snapshot.eAdapters().add(origins);
        return snapshot;
    }

    static <T extends EObject> Optional<T> original(T copy) {
        return of(copy).flatMap(origins -> partner(origins.originals, copy));
    }

    static <T extends EObject> Optional<T> copy(Design snapshot, T original) {
        return of(snapshot).flatMap(origins -> partner(origins.copies, original));
    }

    @SuppressWarnings("unchecked") // A copy is of its original's class.
    private static <T extends EObject> Optional<T> partner(Map<EObject, EObject> pairs, T element) {
        return Optional.ofNullable((T) pairs.get(element));
    }

    private static Optional<Origins> of(EObject element) {
        return EcoreUtil.getRootContainer(element).eAdapters().stream()
                .filter(Origins.class::isInstance)
                .map(Origins.class::cast)
                .findFirst();
    }

    private void pair(EObject original, EObject copy) {
        originals.put(copy, original);
        copies.put(original, copy);
        Iterator<EObject> inner = copy.eContents().iterator();
        original.eContents().forEach(child -> pair(child, inner.next()));
    }
}
