package org.ombre.machines.deposition.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Mixes;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.cli.CliFile;
import org.ombre.toolpaths.cli.CliJobFiles;
import org.ombre.toolpaths.cli.CliLabel;
import org.ombre.toolpaths.cli.CliLayerSums;
import org.ombre.toolpaths.cli.CliShape;

/** Reads a job's contours, and for the standard dialect the table of mixes, as a machine that fills them would. */
final class CliJobReader {
    /** Of a fraction as the files give it. */
    private static final double ROUNDING = 1e-5;

    private static final List<String> CHANNELS = List.of("RED", "GREEN", "BLUE");

    private final ReadBack job;
    private final List<BaseMaterial> materials;
    private final BeadSink sink;
    private final CliMixTable table;
    private final double height;

    CliJobReader(ReadBack job, BeadSink sink, double height) throws IOException {
        this.job = job;
        this.sink = sink;
        materials = job.materials();
        table = new CliMixTable(job);
        this.height = height;
    }

    /** @throws InputException unless the fractions are those of a mix */
    static void requireWhole(double[] mix) {
        if (Math.abs(Arrays.stream(mix).sum() - 1) > mix.length * ROUNDING
                || Arrays.stream(mix).anyMatch(fraction -> fraction < 0)) {
            throw new InputException("the fractions of a mix must be 0 or more, and add up to 1");
        }
    }

    void read() throws IOException {
        CliJobFiles.read(job, height, this::deposit);
    }

    /** All of a layer is laid before any of it is judged, so that the comparison shows what a fault does. */
    private void deposit(String name, CliFile file, CliFile.Layer layer, CliLayerSums sums) {
        sink.slab(layer.bottom(), layer.top());
        List<List<CliShape>> groups = groups(layer.shapes(), file.isGraded());
        for (List<CliShape> group : groups) {
            double[] outer = file.isGraded()
                    ? group.get(0).mix()
                    : table.mix(group.get(0).id(), name);
            if (file.isGraded()) {
                family(group);
            } else {
                fill(group.stream().flatMap(shape -> shape.ring().stream()).toList(), outer);
            }
            for (CliShape shape : group) {
                double[] mix = file.isGraded() && shape.id() != 0 ? shape.mix() : outer;
                sums.addContour(shape, height, requireMix(mix));
            }
        }
        layer.shapes().forEach(CliJobReader::requirePlainContour);
        for (List<CliShape> group : groups) {
            if (file.isGraded()) {
                requireFamily(file, group);
            } else {
                requireRegion(name, file, group);
            }
        }
    }

    /** A region is an outline and the holes after it; a graded family starts at order 1. */
    private static List<List<CliShape>> groups(List<CliShape> shapes, boolean isGraded) {
        List<List<CliShape>> groups = new ArrayList<>();
        for (CliShape shape : shapes) {
            if (groups.isEmpty() || (isGraded ? shape.id() == 1 : shape.kind() != CliShape.Kind.CLOCKWISE)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(shape);
        }
        return groups;
    }

    private static void requirePlainContour(CliShape shape) {
        if (!shape.isContour()) {
            throw new InputException("it has hatches or an open line, and the job has only contours");
        }
        if (!CHANNELS.containsAll(shape.parameters().keySet())) {
            throw new InputException("it sets a power, speed or focus, which the job leaves to the machine");
        }
    }

    private void requireRegion(String name, CliFile file, List<CliShape> shapes) {
        int id = shapes.get(0).id();
        if (shapes.get(0).kind() == CliShape.Kind.CLOCKWISE || shapes.stream().anyMatch(hole -> hole.id() != id)) {
            throw new InputException("a hole does not follow an outline of its own id");
        }
        CliLabel label = CliMixTable.label(table.mix(id, name), materials);
        if (!label.matches(file.labels().getOrDefault(id, ""))) {
            throw new InputException("the id " + id + " is '" + label.original() + "' in " + CliMixTable.FILE_NAME
                    + ", and is not labelled so");
        }
    }

    /** Choi and Cheung's machine goes by a contour's order and colour, so both must agree with the rest. */
    private void requireFamily(CliFile file, List<CliShape> shapes) {
        for (int index = 0; index < materials.size(); index++) {
            if (!CliLabel.of(materials.get(index)).matches(file.labels().getOrDefault(index + 1, ""))) {
                throw new InputException("the header's material " + (index + 1) + " is not '"
                        + materials.get(index).name() + "'");
            }
        }
        for (int index = 0; index < shapes.size(); index++) {
            CliShape shape = shapes.get(index);
            boolean isHole = index > 0 && shape.kind() == CliShape.Kind.CLOCKWISE;
            if (shape.id() != (isHole ? 0 : index + 1)) {
                throw new InputException("a family's contours are not in the order 1, 2, 3, with its holes last");
            }
            if (!isHole) {
                requireWhole(shape.mix());
                requireColor(shape);
            }
        }
    }

    private void requireColor(CliShape shape) {
        int color = Mixes.color(materials, shape.mix());
        for (int channel = 0; channel < 3; channel++) {
            double given = shape.parameters().getOrDefault(CHANNELS.get(channel), Double.NaN);
            if (!(Math.abs(given - (color >> 16 - 8 * channel & 0xff)) <= 1)) {
                throw new InputException("a contour's colour is not that of its mix");
            }
        }
    }

    /** A contour's area is what the contours directly within it leave; the sink counts crossings, so shared edges cancel. */
    private void family(List<CliShape> shapes) {
        List<CliShape> contours =
                shapes.stream().filter(shape -> shape.ring().isPresent()).toList();
        List<Polygon> areas = contours.stream()
                .map(shape -> new GeometryFactory().createPolygon(shape.ring().orElseThrow()))
                .toList();
        List<List<LinearRing>> rings = new ArrayList<>();
        for (int index = 0; index < contours.size(); index++) {
            rings.add(new ArrayList<>(List.of(areas.get(index).getExteriorRing())));
            Coordinate inside = areas.get(index).getInteriorPoint().getCoordinate();
            int parent = index - 1;
            while (parent >= 0 && !SimplePointInAreaLocator.containsPointInPolygon(inside, areas.get(parent))) {
                parent--;
            }
            if (parent >= 0) {
                rings.get(parent).add(areas.get(index).getExteriorRing());
            }
        }
        for (int index = 0; index < contours.size(); index++) {
            if (contours.get(index).id() != 0) {
                fill(rings.get(index), contours.get(index).mix());
            }
        }
    }

    private double[] requireMix(double[] mix) {
        if (mix.length != materials.size()) {
            throw new InputException("a contour has no mix of the job's " + materials.size() + " materials");
        }
        return mix;
    }

    private void fill(List<LinearRing> rings, double[] mix) {
        requireMix(mix);
        if (!rings.isEmpty()) {
            sink.region(
                    new GeometryFactory()
                            .createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)),
                    mix);
        }
    }
}
