package org.ombre.ui.metamodel.internal;

import java.util.List;
import org.eclipse.draw2d.ConnectionLayer;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.ShortestPathConnectionRouter;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPartFactory;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.editpolicies.XYLayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;

/** The edit parts of one state of a class diagram. */
record DiagramParts(Metamodel model, ClassGraph graph) implements EditPartFactory {
    @Override
    public EditPart createEditPart(EditPart context, Object element) {
        EditPart part = element instanceof EPackage
                ? new Sheet()
                : element instanceof EClassifier
                        ? new ClassBox()
                        : element instanceof ClassGraph.Link ? new Arrow() : new Row();
        part.setModel(element);
        return part;
    }

    private final class Sheet extends AbstractGraphicalEditPart {
        @Override
        protected IFigure createFigure() {
            IFigure sheet = new FreeformLayer();
            sheet.setLayoutManager(new FreeformLayout());
            return sheet;
        }

        @Override
        protected void createEditPolicies() {
            installEditPolicy(EditPolicy.LAYOUT_ROLE, new Moves());
        }

        @Override
        protected List<?> getModelChildren() {
            return graph.boxes();
        }

        /** The boxes have their rows by now, and so their sizes. */
        @Override
        public void activate() {
            super.activate();
            Places.of(graph, box -> partOf(box).getFigure().getPreferredSize())
                    .forEach((box, place) -> setLayoutConstraint(
                            partOf(box), partOf(box).getFigure(), new Rectangle(place, new Dimension(-1, -1))));
            ((ConnectionLayer) getLayer(LayerConstants.CONNECTION_LAYER))
                    .setConnectionRouter(new ShortestPathConnectionRouter(getFigure()));
        }

        private GraphicalEditPart partOf(EClassifier box) {
            return (GraphicalEditPart) getChildren().get(graph.boxes().indexOf(box));
        }
    }

    private final class Moves extends XYLayoutEditPolicy {
        @Override
        protected EditPolicy createChildEditPolicy(EditPart child) {
            return new NonResizableEditPolicy();
        }

        @Override
        protected Command createChangeConstraintCommand(EditPart child, Object constraint) {
            EClassifier box = (EClassifier) child.getModel();
            if (model.isReadOnly() || box.getEPackage() != model.root()) {
                return null;
            }
            return new Command() {
                @Override
                public void execute() {
                    model.edit("Move", () -> Places.move(box, ((Rectangle) constraint).getLocation()));
                }
            };
        }

        @Override
        protected Command getCreateCommand(CreateRequest request) {
            return null;
        }

        @Override
        protected Command getDeleteDependantCommand(Request request) {
            return null;
        }
    }

    /** A part whose commands all come from the sheet. */
    private abstract static class Passive extends AbstractGraphicalEditPart {
        @Override
        protected void createEditPolicies() {
            // The sheet's layout policy installs the one for dragging.
        }
    }

    private final class ClassBox extends Passive {
        @Override
        protected IFigure createFigure() {
            return DiagramFigures.box((EClassifier) getModel(), model);
        }

        @Override
        public IFigure getContentPane() {
            List<?> figures = getFigure().getChildren();
            return (IFigure) figures.get(figures.size() - 1);
        }

        @Override
        protected List<?> getModelChildren() {
            EClassifier box = (EClassifier) getModel();
            return box.getEPackage() == model.root() ? EcoreLabels.children(box) : List.of();
        }

        @Override
        protected List<?> getModelSourceConnections() {
            return graph.links().stream()
                    .filter(link -> link.upper() == getModel())
                    .toList();
        }

        @Override
        protected List<?> getModelTargetConnections() {
            return graph.links().stream()
                    .filter(link -> link.lower() == getModel())
                    .toList();
        }
    }

    private final class Row extends Passive {
        @Override
        protected IFigure createFigure() {
            return DiagramFigures.row((ENamedElement) getModel(), model);
        }

        @Override
        public void setSelected(int state) {
            super.setSelected(state);
            getFigure().setOpaque(state != SELECTED_NONE);
            getFigure().repaint();
        }
    }

    private static final class Arrow extends AbstractConnectionEditPart {
        @Override
        protected IFigure createFigure() {
            return DiagramFigures.arrow(((ClassGraph.Link) getModel()).relation());
        }

        @Override
        protected void createEditPolicies() {
            // An arrow only shows what the form sets.
        }

        @Override
        public boolean isSelectable() {
            return false;
        }
    }
}
