package org.ombre.conformance;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Designs;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Field;
import org.ombre.core.field.LinearField;
import org.ombre.core.field.Profile;
import org.ombre.core.field.ProfiledField;
import org.ombre.core.io.Colors;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.MeshBuilder;
import org.ombre.geometry.Repair;
import org.ombre.model.Design;
import org.ombre.model.ModelFactory;
import org.ombre.model.Part;

/** A wedge off the origin, symmetric in no direction, graded along x. */
final class Sample {
    /** Half a box of 24 × 16 × 6 mm. */
    static final double VOLUME = 24 * 16 * 6 / 2.0;

    private static final String FACETS = "021 345 014 043 125 154 203 235";

    private Sample() {}

    static GradedDesign wedge(String name, List<String> materialNames, Field field) {
        MeshBuilder mesh = new MeshBuilder();
        for (int corner = 0; corner < 6; corner++) {
            mesh.addVertex(corner % 3 == 1 ? 34 : 10, corner % 3 == 2 ? 36 : 20, corner < 3 ? 0 : 6);
        }
        for (String facet : FACETS.split(" ")) {
            mesh.addTriangle(facet.charAt(0) - '0', facet.charAt(1) - '0', facet.charAt(2) - '0', 0, Mesh.NO_FACE);
        }
        Design source = Designs.create(Path.of("sample.fgm"), materialNames);
        source.setName(name);
        Part part = ModelFactory.eINSTANCE.createPart();
        part.setName(name);
        source.getParts().add(part);
        List<BaseMaterial> materials = source.getMaterials().stream()
                .map(each -> new BaseMaterial(each.getName(), Colors.parse(each.getColor()), 2, Map.of()))
                .toList();
        Shape shape = Shape.of(Repair.solid(mesh.build(), note -> {}, () -> {}));
        return new GradedDesign(name, materials, List.of(new GradedPart(name, shape, field, part)), source);
    }

    /** From 80:20 to 20:80; the first material's mean share is 0.6. */
    static Field ramp() {
        return new ProfiledField(LinearField.coordinate(0), new Profile(new double[] {10, 34}, new double[][] {
            {0.8, 0.2}, {0.2, 0.8}
        }));
    }
}
