package org.ombre.toolpaths.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ombre.core.Work;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Grading;
import org.ombre.core.design.Mixes;
import org.ombre.core.field.Field;
import org.ombre.geometry.Slabs;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Stop;
import org.ombre.model.contours.ContourAssignment;
import org.ombre.model.contours.ContoursFactory;
import org.ombre.model.contours.ControlFunction;
import org.ombre.model.contours.ControlKind;
import org.ombre.testing.Meshes;

/** Makes designs with contour assignments, from stacks of outlines. */
final class Sketch {
    final Design design;
    final Composition composition = Grading.named("contours").newComposition();

    /** Everything is of the first material until it is assigned. The layers are 1 mm high. */
    Sketch(Path folder, Path part, String... colors) {
        design = Designs.create(folder.resolve("sketch.fgm"), List.of(colors));
        design.getMaterials().forEach(material -> material.setColor(material.getName()));
        composition.getStops().add(stop(0, 0));
        Elements.putSettings(composition, Map.of("layer", "1"));
        design.getParts().add(Designs.newPart(design, part, composition));
    }

    /** A part whose sections are each 1 mm high, from z = 0. */
    static Path stack(Path folder, Geometry... sections) {
        double[] levels =
                IntStream.rangeClosed(0, sections.length).asDoubleStream().toArray();
        return Meshes.writeStl(Slabs.mesh(levels, List.of(sections), () -> {}), folder.resolve("stack.stl"));
    }

    static Geometry shape(String wkt) {
        try {
            return new WKTReader().read(wkt);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static Geometry box(double minX, double minY, double maxX, double maxY) {
        return new GeometryFactory().toGeometry(new Envelope(minX, maxX, minY, maxY));
    }

    static Geometry disc(double x, double y, double radius) {
        return new GeometryFactory().createPoint(new Coordinate(x, y)).buffer(radius, 32);
    }

    /** A field of two or more materials in the plane. */
    static Field field(int materials, BiFunction<Double, Double, double[]> mixes) {
        return new Field() {
            @Override
            public int materialCount() {
                return materials;
            }

            @Override
            public void fractionsAt(double x, double y, double z, double[] fractions) {
                System.arraycopy(mixes.apply(x, y), 0, fractions, 0, materials);
            }
        };
    }

    static ControlFunction function(ControlKind kind, double mu, double lambda) {
        ControlFunction function = ContoursFactory.eINSTANCE.createControlFunction();
        function.setKind(kind);
        function.setMu(mu);
        function.setLambda(lambda);
        return function;
    }

    /** With one material it is constant; with two it goes from the first to the second. */
    ContourAssignment assign(double x, double y, double z, int... materials) {
        ContourAssignment assignment = ContoursFactory.eINSTANCE.createContourAssignment();
        assignment.setX(x);
        assignment.setY(y);
        assignment.setZ(z);
        for (int at = 0; at < materials.length; at++) {
            assignment.getStops().add(stop(at, materials[at]));
        }
        composition.getAttachments().add(assignment);
        return assignment;
    }

    Stop stop(double position, int material) {
        double[] amounts = new double[design.getMaterials().size()];
        amounts[material] = 1;
        return Mixes.stop(design, position, amounts);
    }

    GradedDesign graded() {
        return GradedDesign.of(design, Work.silent());
    }

    double[] at(double x, double y, double z) {
        return graded().fractionsAt(x, y, z).orElseThrow();
    }
}
