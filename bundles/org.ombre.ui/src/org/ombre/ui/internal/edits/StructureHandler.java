package org.ombre.ui.internal.edits;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.edit.Compositions;
import org.ombre.core.edit.JobEdits;
import org.ombre.core.edit.MaterialEdits;
import org.ombre.core.edit.PartEdits;
import org.ombre.core.edit.Structure;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.shape.ShapeSource;
import org.ombre.model.Composition;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.app.Opener;

/** The commands that change which elements a design has. The last word of a command's id follows the class name. */
public final class StructureHandler extends DesignHandler implements IExecutableExtension {
    private String name = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        name = String.valueOf(data);
    }

    @Override
    public boolean isEnabled() {
        return DesignSession.active().filter(this::applies).isPresent();
    }

    private boolean applies(DesignSession session) {
        Optional<EObject> only =
                Optional.of(session.selection()).filter(all -> all.size() == 1).map(all -> all.get(0));
        return switch (name) {
            case "addChild" -> parent(session).isPresent();
            case "duplicate" -> only.filter(Structure::isListed).isPresent();
            case "moveUp" ->
                only.filter(element -> Structure.canMove(element, -1)).isPresent();
            case "moveDown" ->
                only.filter(element -> Structure.canMove(element, 1)).isPresent();
            default -> true;
        };
    }

    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        switch (name) {
            case "addMaterial" -> session.apply(MaterialEdits.add(session.design()));
            case "addPart" ->
                Opener.choose(shell, "Add Part", false)
                        .ifPresent(
                                file -> session.apply(PartEdits.add(session.design(), new ShapeSource(file), false)));
            case "addHelper" ->
                Opener.choose(shell, "Add Helper Part", false)
                        .ifPresent(file -> session.apply(PartEdits.add(session.design(), new ShapeSource(file), true)));
            case "addPrimitive" ->
                PrimitiveDialog.ask(shell, "Add Primitive")
                        .ifPresent(
                                shape -> session.apply(PartEdits.add(session.design(), new ShapeSource(shape), false)));
            case "addPrimitiveHelper" ->
                PrimitiveDialog.ask(shell, "Add Helper Primitive")
                        .ifPresent(
                                shape -> session.apply(PartEdits.add(session.design(), new ShapeSource(shape), true)));
            case "addChild" -> parent(session).ifPresent(parent -> session.apply(Compositions.addChild(parent)));
            case "addJob" -> session.apply(JobEdits.add(session.design(), ExtensionPoint.MACHINES.preferred()));
            case "duplicate" ->
                session.apply(Structure.duplicate(session.selection().get(0)));
            case "moveUp" -> session.apply(Structure.move(session.selection().get(0), -1));
            case "moveDown" -> session.apply(Structure.move(session.selection().get(0), 1));
            default -> throw new IllegalStateException(name);
        }
    }

    private static Optional<Composition> parent(DesignSession session) {
        return session.selected(Composition.class)
                .filter(composition -> Compositions.uses(composition, Feature.CHILDREN));
    }
}
