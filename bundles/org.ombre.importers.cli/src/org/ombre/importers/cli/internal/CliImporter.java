package org.ombre.importers.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Limits;
import org.ombre.core.shape.FileHead;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.Importer;
import org.ombre.core.shape.LengthUnit;
import org.ombre.geometry.Regions;
import org.ombre.geometry.Slabs;
import org.ombre.toolpaths.Rings;
import org.ombre.toolpaths.cli.CliFile;
import org.ombre.toolpaths.cli.CliShape;

/** Reads the contours of a Common Layer Interface file, standard or graded, as one stepped solid. */
public final class CliImporter implements Importer {
    @Override
    public boolean recognises(FileHead head) {
        return head.text().toUpperCase(Locale.ROOT).contains("$$HEADERSTART");
    }

    @Override
    public Imported read(Path file, Settings settings, Work work) throws IOException {
        Limits.VERTICES.check(Files.size(file) / 16);
        CliFile content = CliFile.read(file, work::warn);
        List<CliFile.Layer> layers = content.layers().stream()
                .filter(layer -> layer.top() > layer.bottom())
                .toList();
        List<Geometry> sections = new ArrayList<>();
        work.begin("Reading layers", layers.size());
        for (CliFile.Layer layer : layers) {
            sections.add(section(layer.shapes(), content.isGraded()));
            work.step();
        }
        if (sections.stream().allMatch(Geometry::isEmpty)) {
            throw new InputException("no layer has a thickness and a closed contour, so there is no solid");
        }
        if (layers.stream()
                .flatMap(layer -> layer.shapes().stream())
                .anyMatch(shape -> shape.kind() == CliShape.Kind.OPEN)) {
            work.warn("open polylines enclose nothing, and were left out");
        }
        double[] levels = new double[layers.size() + 1];
        Arrays.setAll(
                levels,
                level -> level == 0
                        ? layers.get(0).bottom()
                        : layers.get(level - 1).top());
        return new Imported(Slabs.mesh(levels, sections, work::checkCancelled), LengthUnit.MILLIMETRE, List.of());
    }

    /** The areas of all ids together. The graded form's inner contours lie within the solid, and are not needed. */
    private static Geometry section(List<CliShape> shapes, boolean isGraded) {
        if (isGraded) {
            return CliFile.area(shapes.stream().filter(shape -> shape.id() <= 1).toList());
        }
        Collection<List<CliShape>> groups = shapes.stream()
                .collect(Collectors.groupingBy(CliShape::id, TreeMap::new, Collectors.toList()))
                .values();
        if (groups.size() == 1) {
            return CliFile.area(shapes);
        }
        List<LinearRing> rings = new ArrayList<>();
        for (List<CliShape> group : groups) {
            Rings.polygons(CliFile.area(group))
                    .forEach(area -> Rings.of(area).forEach(ring -> rings.add(Rings.ring(ring))));
        }
        return Regions.byWinding(rings);
    }
}
