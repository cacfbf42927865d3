package org.ombre.core.shape;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4x3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.geometry.GeometryException;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Repair;
import org.ombre.geometry.Solid;

/** Turns what an importer read into a shape: picks the body, scales to millimetres and repairs. */
final class ShapeAssembly {
    /** Few printed parts are smaller than this, and many drawn in inches are. */
    private static final double SMALL_MM = 8;

    private static final double TINY_MM = 0.5;
    private static final double HUGE_MM = 5000;

    private ShapeAssembly() {}

    static Shape assemble(ShapeSource source, Imported imported, List<String> warnings, Work work) {
        if (imported.mesh().triangleCount() == 0) {
            throw new InputException("the file holds no triangles");
        }
        List<String> names = distinctNames(imported);
        Mesh mesh = source.body().isEmpty() ? imported.mesh() : onlyBody(imported.mesh(), names, source.body());
        if (!Double.isFinite(mesh.bounds().diagonal())) {
            throw new InputException("a vertex has a coordinate that is not a finite number");
        }
        LengthUnit unit = unitOf(source, imported, mesh.bounds(), warnings);
        Matrix4x3d scaling = new Matrix4x3d().scaling(unit.millimetres());
        Solid solid;
        try {
            solid = Repair.solid(
                    unit == LengthUnit.MILLIMETRE ? mesh : mesh.transformed(scaling),
                    warnings::add,
                    work::checkCancelled);
        } catch (GeometryException e) {
            throw new InputException(e.getMessage(), e);
        }
        return new Shape(source.file(), solid, new Imported(mesh, unit, names, imported.extras()), scaling, warnings);
    }

    private static LengthUnit unitOf(ShapeSource source, Imported imported, Box bounds, List<String> warnings) {
        LengthUnit chosen = source.unit();
        LengthUnit stated = imported.unit();
        if (chosen != null) {
            if (stated != null && stated != chosen) {
                warnings.add("read in " + chosen.symbol() + " as asked, though the file gives " + stated.symbol());
            }
            return chosen;
        }
        if (stated != null) {
            return stated;
        }
        double size = Math.max(bounds.size(0), Math.max(bounds.size(1), bounds.size(2)));
        if (size < SMALL_MM || size > HUGE_MM) {
            String likely = size > HUGE_MM ? "um" : size < TINY_MM ? "m" : "inch";
            warnings.add("the file has no unit, and in millimetres it is " + Numbers.rounded(size, 3)
                    + " mm across; if it was drawn in another unit, give that, as in --unit " + likely);
        }
        return LengthUnit.MILLIMETRE;
    }

    private static List<String> distinctNames(Imported imported) {
        int count = 0;
        for (int triangle = 0; triangle < imported.mesh().triangleCount(); triangle++) {
            count = Math.max(count, imported.mesh().body(triangle) + 1);
        }
        Set<String> names = new LinkedHashSet<>();
        Map<String, Integer> copies = new HashMap<>();
        for (int body = 0; body < count; body++) {
            String given = body < imported.bodyNames().size()
                    ? imported.bodyNames().get(body).strip()
                    : "";
            String stem = given.isEmpty() ? "Body " + (body + 1) : given;
            String name = stem;
            while (!names.add(name)) {
                name = stem + " (" + (copies.merge(stem, 1, Integer::sum) + 1) + ")";
            }
        }
        return List.copyOf(names);
    }

    private static Mesh onlyBody(Mesh mesh, List<String> names, String name) {
        int body = names.indexOf(name);
        if (body < 0) {
            throw new InputException("there is no body '" + name + "'; the file has " + String.join(", ", names));
        }
        return mesh.filtered(triangle -> mesh.body(triangle) == body);
    }
}
