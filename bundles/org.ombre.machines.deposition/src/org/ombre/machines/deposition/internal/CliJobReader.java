package org.ombre.machines.deposition.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.InputException;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.TextFiles;
import org.ombre.core.verify.BeadSink;
import org.ombre.core.verify.ReadBack;
import org.ombre.toolpaths.cli.CliFile;
import org.ombre.toolpaths.cli.CliShape;

/** Reads a job's contours, and for the standard dialect the table of mixes, as a machine that fills them would. */
final class CliJobReader {
    /** The columns before the materials'. */
    private static final int LEADING_COLUMNS = 4;

    private final ReadBack job;
    private final BeadSink sink;
    private final Map<String, double[]> mixes = new HashMap<>();

    CliJobReader(ReadBack job, BeadSink sink) {
        this.job = job;
        this.sink = sink;
    }

    void read() throws IOException {
        if (job.fileNames().contains(CliJob.TABLE)) {
            readTable();
        }
        for (String name : job.fileNames()) {
            try {
                if (name.endsWith(".cli")) {
                    deposit(name, CliFile.read(job.file(name), warning -> job.fault(name + ": " + warning)));
                }
            } catch (InputException e) {
                throw e.in(name);
            }
        }
    }

    private void readTable() throws IOException {
        List<String> lines;
        try (BufferedReader table = TextFiles.openDocument(job.file(CliJob.TABLE))) {
            lines = table.lines().toList();
        } catch (InputException e) {
            throw e.in(CliJob.TABLE);
        }
        for (int line = 1; line < lines.size(); line++) {
            String[] cells = lines.get(line).split(",");
            try {
                if (cells.length == LEADING_COLUMNS + job.materials().size()) {
                    mixes.put(
                            cells[0] + " " + cells[1],
                            Arrays.stream(cells)
                                    .skip(LEADING_COLUMNS)
                                    .mapToDouble(Numbers::parse)
                                    .toArray());
                } else if (!lines.get(line).isBlank()) {
                    throw new InputException("the row does not have a fraction for each material");
                }
            } catch (InputException e) {
                throw e.in(CliJob.TABLE + ": line " + (line + 1));
            }
        }
    }

    private void deposit(String name, CliFile file) {
        for (CliFile.Layer layer : file.layers()) {
            job.work().checkCancelled();
            sink.slab(layer.bottom(), layer.top());
            List<CliShape> shapes = layer.shapes();
            // A region is an outline and the holes after it; a graded family starts at order 1.
            for (int from = 0, to = 1; from < shapes.size(); to++) {
                if (to == shapes.size()
                        || (file.isGraded()
                                ? shapes.get(to).id() == 1
                                : shapes.get(to).kind() != CliShape.Kind.CLOCKWISE)) {
                    if (file.isGraded()) {
                        family(shapes.subList(from, to));
                    } else {
                        region(name, shapes.subList(from, to));
                    }
                    from = to;
                }
            }
        }
    }

    private void region(String name, List<CliShape> shapes) {
        double[] mix = mixes.getOrDefault(shapes.get(0).id() + " " + name, new double[0]);
        if (mix.length == 0) {
            throw new InputException("the id " + shapes.get(0).id() + " is not in " + CliJob.TABLE);
        }
        fill(shapes.stream().flatMap(shape -> shape.ring().stream()).toList(), mix);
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

    private void fill(List<LinearRing> rings, double[] mix) {
        if (mix.length != job.materials().size()) {
            throw new InputException(
                    "a contour has no mix of the job's " + job.materials().size() + " materials");
        }
        if (!rings.isEmpty()) {
            sink.region(
                    new GeometryFactory()
                            .createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new)),
                    mix);
        }
    }
}
