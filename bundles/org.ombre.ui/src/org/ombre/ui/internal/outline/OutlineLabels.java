package org.ombre.ui.internal.outline;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.design.Poses;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.Turn;
import org.ombre.core.io.Colors;
import org.ombre.core.io.Numbers;
import org.ombre.core.metamodel.Extras;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Extensible;
import org.ombre.model.Job;
import org.ombre.model.Material;
import org.ombre.model.Part;
import org.ombre.model.Pose;
import org.ombre.model.Scalar;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.editor.SessionSelection;

/** Names and icons of elements, with a badge on those that have problems. */
final class OutlineLabels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());
    private final DesignSession session;

    OutlineLabels(DesignSession session) {
        this.session = session;
    }

    @Override
    public StyledString getStyledText(Object element) {
        StyledString text = new StyledString(getText(element));
        String remark = remark(element);
        return remark.isEmpty() || remark.equals(text.getString())
                ? text
                : text.append("  " + remark, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getText(Object element) {
        if (element instanceof Branch branch) {
            return branch.label;
        }
        if (element instanceof Pose pose && pose.eContainer() instanceof Part part) {
            return part.getPoses().size() == 1
                    ? "Pose"
                    : "Copy " + (part.getPoses().indexOf(pose) + 1);
        }
        EObject object = (EObject) element;
        EStructuralFeature feature = object.eClass().getEStructuralFeature("name");
        if (feature != null && object.eGet(feature) instanceof String name && !name.isBlank()) {
            return name;
        }
        return element instanceof Composition
                ? remark(element)
                : object.eClass().getName().replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    }

    private String remark(Object element) {
        if (element instanceof Extensible extended && !Extras.type(extended).isEmpty()) {
            String kind = Kind.label(Extras.type(extended).replaceFirst(".*:", ""));
            return element instanceof Part part && part.isHelper() ? kind + ", helper" : kind;
        }
        if (element instanceof Composition composition) {
            return ExtensionPoint.DESIGNERS
                    .find(composition.getDesigner())
                    .map(Contribution::name)
                    .orElse(composition.getDesigner());
        }
        if (element instanceof Scalar scalar) {
            return ExtensionPoint.SCALARS
                    .find(scalar.getKind())
                    .map(Contribution::name)
                    .orElse(scalar.getKind());
        }
        if (element instanceof Pose pose) {
            return new Turn(Poses.matrix(pose)).isNone()
                    ? ""
                    : "turned " + Numbers.point(pose.getRotateX(), pose.getRotateY(), pose.getRotateZ());
        }
        if (element instanceof Job job) {
            return session.design().getJobs().size() > 1 && session.job().equals(Optional.of(job)) ? "current" : "";
        }
        return element instanceof Part part && part.isHelper() ? "helper" : "";
    }

    @Override
    public Image getImage(Object element) {
        List<Problem> problems = session.problems().stream()
                .filter(problem -> Optional.ofNullable(problem.element())
                        .map(SessionSelection::owner)
                        .equals(Optional.of(element)))
                .toList();
        if (problems.isEmpty()) {
            return images.get(icon(element));
        }
        String badge = problems.stream().anyMatch(Problem::isError)
                ? ISharedImages.IMG_DEC_FIELD_ERROR
                : ISharedImages.IMG_DEC_FIELD_WARNING;
        return images.get(new DecorationOverlayIcon(
                icon(element),
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(badge),
                IDecoration.BOTTOM_LEFT));
    }

    private static ImageDescriptor icon(Object element) {
        if (element instanceof Material material) {
            try {
                return Icons.swatch(Colors.parse(material.getColor()));
            } catch (InputException e) {
                return Icons.descriptor("material");
            }
        }
        if (element instanceof Part part) {
            return Icons.descriptor(part.isHelper() ? "helper" : "part");
        }
        if (element instanceof Scalar) {
            return Icons.descriptor("scalar");
        }
        if (element instanceof Pose) {
            return Icons.descriptor("pose");
        }
        if (element instanceof Branch branch) {
            return Icons.descriptor(branch.icon);
        }
        return Icons.descriptor(element instanceof Design ? "design" : element instanceof Job ? "job" : "composition");
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }
}
