package org.ombre.ui.metamodel.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.ombre.core.Problem;
import org.ombre.core.metamodel.Kinds;
import org.ombre.ui.internal.session.History;

/** One open {@code .ecore} file, with the undo stack, selection and problems that its tree, diagram and form share. */
public final class Metamodel {
    private final EPackage root;
    private final boolean readOnly;
    private final History history;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private ENamedElement selection;
    private List<Problem> problems;

    /** What listeners hear of. */
    enum Change {
        MODEL,
        SELECTION
    }

    Metamodel(EPackage root, boolean readOnly) {
        this.root = root;
        this.readOnly = readOnly;
        selection = root;
        problems = validate();
        history = new History(root, this::modelChanged);
    }

    public EPackage root() {
        return root;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    public List<Problem> problems() {
        return problems;
    }

    public ENamedElement selection() {
        return selection;
    }

    public void select(ENamedElement element) {
        if (element != selection && EcoreUtil.isAncestor(root, element)) {
            selection = element;
            fire(Change.SELECTION);
        }
    }

    /** The element's first problem under a key, or empty. */
    String problem(EObject element, String key) {
        return problems.stream()
                .filter(problem -> problem.element() == element && problem.key().equals(key))
                .map(problem -> problem.message().replaceFirst("^('[^']*'|the package): ", ""))
                .findFirst()
                .orElse("");
    }

    boolean hasProblem(EObject element) {
        return problems.stream().anyMatch(problem -> problem.element() == element);
    }

    void edit(String label, Runnable change) {
        edit(label, new Object(), change);
    }

    /** Successive changes of one gesture are one step. */
    void edit(String label, Object gesture, Runnable change) {
        if (!readOnly) {
            history.record(label, gesture, change);
        }
    }

    /** Takes over another version of the package, as a step that can be undone. */
    void replaceWith(EPackage other) {
        edit(
                "Reload",
                () -> root.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> !feature.isTransient())
                        .forEach(feature -> {
                            Object value = other.eGet(feature);
                            root.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
                        }));
    }

    History history() {
        return history;
    }

    IUndoContext undoContext() {
        return history.context();
    }

    void listen(Widget owner, Consumer<Change> listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    private void modelChanged() {
        problems = validate();
        if (!EcoreUtil.isAncestor(root, selection)) {
            selection = root;
        }
        fire(Change.MODEL);
    }

    /** Ombre's rules come first, as they cover most of Ecore's in plainer words. */
    private List<Problem> validate() {
        List<Problem> own = readOnly ? List.of() : new Kinds(root).problems();
        if (readOnly || !own.isEmpty()) {
            return own;
        }
        return Diagnostician.INSTANCE.validate(root).getChildren().stream()
                .filter(found -> found.getSeverity() == Diagnostic.ERROR)
                .map(found -> Problem.warning(found.getMessage())
                        .about(found.getData().get(0) instanceof ENamedElement element ? element : root))
                .toList();
    }

    private void fire(Change change) {
        listeners.forEach(listener -> listener.accept(change));
    }
}
