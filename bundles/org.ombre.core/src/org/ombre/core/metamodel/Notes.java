package org.ombre.core.metamodel;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What an extension says in annotations. */
public enum Notes {
    /** On anything, where other Ecore tools keep it. */
    DOCUMENTATION,
    /** On a subclass of Composition. */
    FORMULA,
    /** On a numeric attribute, as are the limits. */
    UNIT,
    MIN,
    MAX;

    /** Empty if there is none. */
    public String of(EModelElement element) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(element, source(), key()), "");
    }

    /** Blank text removes it. */
    public void set(EModelElement element, String text) {
        EcoreUtil.setAnnotation(element, source(), key(), text.isBlank() ? null : text);
        EAnnotation annotation = element.getEAnnotation(source());
        if (annotation != null && annotation.eContents().isEmpty()) {
            EcoreUtil.remove(annotation);
        }
    }

    private String source() {
        return this == DOCUMENTATION ? "http://www.eclipse.org/emf/2002/GenModel" : "urn:ombre:extension";
    }

    private String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
