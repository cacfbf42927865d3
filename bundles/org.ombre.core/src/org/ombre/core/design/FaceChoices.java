package org.ombre.core.design;

import java.util.BitSet;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.shape.Face;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.Shape;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.FaceChoice;
import org.ombre.model.ModelFactory;

/** The faces that compositions and scalars have chosen. */
public final class FaceChoices {
    /** The key of the setting by which a designer that uses faces lets the user divide a mesh into them. */
    public static final String FEATURE_ANGLE = "feature-angle";

    private FaceChoices() {}

    /** Whether its own designer can use faces, or the one that holds it has {@code child-faces} in its {@code uses}. */
    public static boolean areUsed(Composition composition) {
        return areReadByParent(composition)
                || ExtensionPoint.DESIGNERS
                        .find(composition.getDesigner())
                        .filter(designer -> DesignerTraits.of(designer).uses(DesignerTraits.Feature.FACES))
                        .isPresent();
    }

    /**
     * Whether the faces of a composition or a scalar have an effect, as its settings are now.
     *
     * @since 1.2
     */
    public static boolean apply(Configurable owner) {
        return areReadByParent(owner) || Scalars.reads(owner, DesignerTraits.Feature.FACES);
    }

    private static boolean areReadByParent(Configurable owner) {
        return owner.eContainer() instanceof Composition outer
                && Scalars.contributionOf(outer)
                        .filter(designer -> DesignerTraits.declares(designer, "child-faces"))
                        .isPresent();
    }

    /** The faces from which a composition chooses. */
    public static Faces offered(Composition composition, Shape shape) {
        return offered((Configurable) composition, shape);
    }

    /**
     * The faces from which a composition or a scalar chooses.
     *
     * @since 1.2
     */
    public static Faces offered(Configurable owner, Shape shape) {
        double angle = Scalars.contributionOf(owner)
                .map(contribution -> contribution.settings(Elements.settings(owner)))
                .filter(settings -> settings.has(FEATURE_ANGLE))
                .map(settings -> settings.number(FEATURE_ANGLE))
                .orElse(Faces.DEFAULT_ANGLE);
        return Faces.of(shape, angle);
    }

    /** A choice that is not added to a composition yet. */
    public static FaceChoice newChoice(Faces faces, Face face) {
        FaceChoice choice = ModelFactory.eINSTANCE.createFaceChoice();
        choice.setSignature(faces.signature(face));
        return choice;
    }

    /**
     * The skin's triangles on all of a composition's faces.
     *
     * @throws InputException if a face is lost
     */
    public static BitSet triangles(Composition composition, Shape shape) {
        return triangles(composition.getFaces(), shape);
    }

    /**
     * The skin's triangles on some chosen faces.
     *
     * @throws InputException if a face is lost
     * @since 1.2
     */
    public static BitSet triangles(List<FaceChoice> choices, Shape shape) {
        BitSet triangles = new BitSet();
        for (FaceChoice choice : choices) {
            String signature = choice.getSignature();
            triangles.or(Faces.find(shape, signature)
                    .orElseThrow(() -> new InputException("a chosen face ("
                            + Faces.describe(signature) + ") is lost: "
                            + shape.origin()
                            + " has no such face any more; remove it and choose again")));
        }
        return triangles;
    }
}
