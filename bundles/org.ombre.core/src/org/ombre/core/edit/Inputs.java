package org.ombre.core.edit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.DesignInputs;
import org.ombre.core.design.DesignerTraits.Feature;
import org.ombre.core.design.Elements;
import org.ombre.core.design.FaceChoices;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Scalars;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Face;
import org.ombre.core.shape.Faces;
import org.ombre.core.shape.LengthUnit;
import org.ombre.core.shape.Shape;
import org.ombre.core.shape.ShapeSource;
import org.ombre.geometry.Box;
import org.ombre.geometry.NearestPoint;
import org.ombre.model.Composition;
import org.ombre.model.Configurable;
import org.ombre.model.Design;
import org.ombre.model.FaceChoice;
import org.ombre.model.Part;

/**
 * What a designer reads besides mixes, as a user gives it: settings, faces and a body.
 *
 * @param settings as they were typed: a file is relative to the working folder
 * @param faces their numbers, from 1
 * @param facePoints on the tray; each chooses the face that is nearest to it
 * @param body the name of a part, or a file or primitive that becomes a helper
 * @param bodyUnit that of the helper's file; by default the graded part's
 * @since 1.2
 */
public record Inputs(
        Map<String, String> settings,
        List<String> faces,
        List<Vector3dc> facePoints,
        @Nullable String body,
        @Nullable LengthUnit bodyUnit) {
    /** Two boxes lie on each other if the box around both is less than this many times as large as either. */
    private static final double SAME_PLACE = 1.3;
    /** A point farther outside a part than this share of its diagonal was probably meant in other coordinates. */
    private static final double FAR = 0.25;

    /**
     * Gives them to a composition or a scalar that is in a design. The faces are added to its own.
     *
     * @param owners who gets each setting, in turn; a new helper comes last
     */
    public Edit giveTo(Configurable element, List<? extends Configurable> owners) {
        return Edit.of("Change Grading", work -> {
            Part part = Elements.partOf(element);
            Optional<Part> chosen = settle(part, owners, work);
            if (chosen.isPresent()) {
                require(element, Feature.BODY, Scalars.reads(element, Feature.BODY), "--body", work);
                element.eSet(element.eClass().getEStructuralFeature("body"), chosen.get());
            }
            if (!faces.isEmpty() || !facePoints.isEmpty()) {
                require(element, Feature.FACES, FaceChoices.apply(element), "--face", work);
                Shape shape = GradedDesign.shapeOf(part, work);
                choose(FaceChoices.offered(element, shape), part, shape, Scalars.facesOf(element));
                facePoints.forEach(point -> warnIfFar(point, part, shape, work));
            }
        });
    }

    /** Takes the face of a number from those that a composition has chosen. */
    public static Edit removeFace(Composition composition, String number) {
        return Edit.of("Remove Face", work -> {
            Shape shape = GradedDesign.shapeOf(Elements.partOf(composition), work);
            Faces offered = FaceChoices.offered(composition, shape);
            Optional<BitSet> triangles = Faces.find(shape, offered.signature(numbered(offered, number)));
            if (!composition
                    .getFaces()
                    .removeIf(choice -> Faces.find(shape, choice.getSignature()).equals(triangles))) {
                throw new InputException("the composition has not chosen this face");
            }
        });
    }

    /** Shares out the settings, and returns the body. */
    private Optional<Part> settle(Part part, List<? extends Configurable> owners, Work work) {
        String source = body;
        LengthUnit unit = bodyUnit;
        if (source == null && unit != null) {
            throw new InputException("--body-unit goes with --body");
        }
        Design design = Elements.designOf(part);
        Optional<Part> known = Optional.ofNullable(source).flatMap(text -> known(design, text));
        Optional<Part> chosen = source == null || known.isPresent()
                ? known
                : Optional.of((Part) PartEdits.add(design, ShapeSource.typed(source), true)
                        .apply(work)
                        .get(0));
        SettingEdits.distribute(
                        settings,
                        Stream.<Configurable>concat(owners.stream(), chosen.stream())
                                .toList())
                .apply(work);
        if (unit != null) {
            chosen.orElseThrow().setUnit(unit.symbol());
        } else if (known.isEmpty()) {
            chosen.ifPresent(helper -> helper.setUnit(usualUnit(helper, part, work)));
        }
        return chosen;
    }

    /** Adds the faces that are not chosen yet. */
    private void choose(Faces offered, Part part, Shape shape, List<FaceChoice> choices) {
        Stream.concat(
                        faces.stream().map(text -> numbered(offered, text, "--face " + text)),
                        facePoints.stream()
                                .map(point -> TrayCoordinates.toDesign(point, part, shape))
                                .map(point -> offered.ofTriangle(nearestTriangle(shape, point))))
                .map(face -> FaceChoices.newChoice(offered, face))
                .forEach(choice -> {
                    if (choices.stream().noneMatch(old -> old.getSignature().equals(choice.getSignature()))) {
                        choices.add(choice);
                    }
                });
    }

    /** What a designer would read with other settings is kept, with a warning. */
    private static void require(Configurable element, Feature feature, boolean isRead, String option, Work work) {
        if (isRead) {
            return;
        }
        String reader = Scalars.contributionOf(element).map(String::valueOf).orElse("what is not installed");
        if (element instanceof Composition composition && Compositions.uses(composition, feature)) {
            work.warn(option + " has no effect on " + reader + " with these settings");
        } else {
            throw new InputException(
                    feature == Feature.FACES
                            ? "faces do not go with " + reader + "; try --grade faces"
                            : option + " does not go with " + reader + "; see 'ombre list designers'");
        }
    }

    /** A part of this name, or a helper of this file that nothing uses, as when a grading is given again. */
    private static Optional<Part> known(Design design, String text) {
        Optional<Part> named = design.getParts().stream()
                .filter(part -> part.getName().equals(text))
                .findFirst();
        if (named.isPresent() && !Files.isRegularFile(FilePaths.resolve(Path.of(""), text))) {
            return named;
        }
        String stored = ShapeSource.typed(text).toStored(DesignFiles.folder(design));
        return design.getParts().stream()
                .filter(part -> part.isHelper()
                        && part.getFile().equals(stored)
                        && part.getBody().isEmpty())
                .filter(part ->
                        part.getPlacement() == null && PartEdits.users(part).isEmpty())
                .findFirst();
    }

    /** The part's, unless the body already lies on the part without it, as a result in millimetres does. */
    private static String usualUnit(Part helper, Part part, Work work) {
        if (part.getUnit().isEmpty() || DesignInputs.isPrimitive(helper)) {
            return "";
        }
        Work quiet = work.reportingTo(problem -> {});
        Box own = GradedDesign.shapeOf(helper, quiet).bounds();
        Box graded = GradedDesign.shapeOf(part, quiet).bounds();
        double smaller = Math.min(own.diagonal(), graded.diagonal());
        return own.union(graded).diagonal() < SAME_PLACE * smaller ? "" : part.getUnit();
    }

    private static Face numbered(Faces offered, String text, String option) {
        try {
            return numbered(offered, text);
        } catch (InputException e) {
            throw e.in(option);
        }
    }

    private static Face numbered(Faces offered, String text) {
        return offered.all().stream()
                .filter(face -> text.strip().equals("" + face.number()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the part has the faces 1 to " + offered.all().size() + "; see 'ombre info --faces'"));
    }

    private static void warnIfFar(Vector3dc point, Part part, Shape shape, Work work) {
        Vector3dc own = TrayCoordinates.toDesign(point, part, shape);
        double distance = -shape.geometry().depth(own.x(), own.y(), own.z());
        if (distance > FAR * shape.bounds().diagonal()) {
            work.warn("the point " + Numbers.point(point) + " is " + Numbers.rounded(distance, 3) + " mm from "
                    + Elements.describe(part) + "; its nearest face is chosen");
        }
    }

    private static int nearestTriangle(Shape shape, Vector3dc point) {
        NearestPoint search = new NearestPoint(shape.tree());
        search.distance(point.x(), point.y(), point.z());
        return search.triangle();
    }
}
