package org.ombre.importers.sections.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.locationtech.jts.geom.Geometry;
import org.ombre.core.Work;
import org.ombre.core.section.ExactSections;
import org.ombre.core.shape.Shape;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Slabs;
import org.ombre.geometry.nurbs.Section;

/**
 * Sections that each stand straight up between two levels.
 *
 * @param heights at which the sections' curves lie
 * @param toFile from the stack's own coordinates, in which it rises along z
 */
record SectionStack(double[] levels, double[] heights, List<Section> sections, Matrix4x3dc toFile)
        implements ExactSections {
    private static final double ROUNDING = 1e-9;

    Mesh mesh(double chord, Work work) {
        work.begin("Reading sections", sections.size());
        List<Geometry> regions = new ArrayList<>();
        for (Section section : sections) {
            regions.add(section.region(chord));
            work.step();
        }
        return Slabs.mesh(levels, regions, work::checkCancelled).transformed(toFile);
    }

    @Override
    public List<Optional<Section>> cut(Shape shape, double[] wanted, Work work) {
        Matrix4x3d placed = placed(shape);
        return Arrays.stream(wanted)
                .mapToObj(z -> isUpright(placed) ? Optional.of(at(z, placed)) : Optional.<Section>empty())
                .toList();
    }

    @Override
    public double[] levels(Shape shape) {
        Matrix4x3d placed = placed(shape);
        return Arrays.stream(levels)
                .filter(level -> isUpright(placed))
                .map(level -> level * placed.m22() + placed.m32())
                .sorted()
                .toArray();
    }

    private Section at(double z, Matrix4x3d placed) {
        int found = Arrays.binarySearch(levels, (z - placed.m32()) / placed.m22());
        int slab = found < 0 ? -found - 2 : found;
        if (slab < 0 || slab >= sections.size()) {
            return Section.EMPTY;
        }
        double lift = z - (heights[slab] * placed.m22() + placed.m32());
        return sections.get(slab)
                .transformed(new Matrix4x3d()
                        .translation(0, 0, Math.abs(lift) < ROUNDING ? 0 : lift)
                        .mul(placed));
    }

    private Matrix4x3d placed(Shape shape) {
        return shape.fromFile().mul(toFile, new Matrix4x3d());
    }

    private static boolean isUpright(Matrix4x3d placed) {
        return Math.hypot(placed.m02(), placed.m12()) < ROUNDING * Math.abs(placed.m22());
    }
}
