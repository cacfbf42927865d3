package org.ombre.core.storage;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.design.StoredPaths;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.field.Field;
import org.ombre.core.internal.sampling.Probes;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import org.ombre.core.shape.Shape;
import org.ombre.model.Design;
import org.ombre.model.storage.StoredRepresentation;

/** Makes every representation of a design at several accuracies, and measures what each costs and how far off it is. */
public final class StorageComparison {
    private static final int POINTS = 20_000;
    private static final int MAX_SURFACE_POINTS = 50_000;

    private final GradedDesign design;
    private final Work work;
    /** For each part, points spread evenly through it. */
    private final List<List<Vector3d>> points;

    /**
     * One representation at one accuracy. What it does not report is not a number.
     *
     * @param bytes of its data; for one that keeps the design as it is, of the design and its files
     * @param fileBytes the same when compressed
     * @param error the largest errors that were measured
     */
    public record Row(
            String representation,
            Accuracy target,
            double bytes,
            double fileBytes,
            Accuracy error,
            double meanMaterialError,
            double seconds) {
        /** The titles of {@link #cells}. */
        public static final List<String> TITLES = List.of(
                "Representation",
                "Geometric (mm)",
                "Material",
                "Storage (kB)",
                "Compressed (kB)",
                "Surface error (mm)",
                "Largest error",
                "Mean error",
                "Time (s)");

        /** For a table. */
        public List<String> cells() {
            Stream<String> numbers = Stream.of(
                            target.geometric(),
                            target.material(),
                            bytes / 1000,
                            fileBytes / 1000,
                            error.geometric(),
                            error.material(),
                            meanMaterialError,
                            seconds)
                    .map(number -> number.isNaN() ? "-" : Numbers.rounded(Math.rint(number * 1e5) / 1e5, 2));
            return Stream.concat(Stream.of(representation), numbers).toList();
        }
    }

    private StorageComparison(GradedDesign design, Work work) {
        this.design = design;
        // That a representation misses its target is a result here, and no cause for a warning.
        this.work = work.reportingTo(problem -> {});
        points = design.parts().stream()
                .map(part -> pointsIn(
                        part.shape(), Math.max(1000, POINTS / design.parts().size())))
                .toList();
    }

    /** Three geometric accuracies that suit the design's size. */
    public static double[] usualGeometric(GradedDesign design) {
        return IntStream.of(100, 300, 1000)
                .mapToDouble(share ->
                        new BigDecimal(design.unposed().bounds().diagonal() / share, new MathContext(1)).doubleValue())
                .toArray();
    }

    public static double[] usualMaterial() {
        return new double[] {0.1, 0.04};
    }

    /**
     * Sends a row for each representation at each pair of accuracies. One that fails gets a warning instead.
     *
     * @throws InputException if an accuracy is out of range
     */
    public static void run(GradedDesign design, double[] geometric, double[] material, Work work, Consumer<Row> rows) {
        if (geometric.length * material.length == 0
                || Arrays.stream(geometric).anyMatch(each -> !(each >= 1e-4))
                || Arrays.stream(material).anyMatch(each -> !(each >= 1e-4 && each <= 1))) {
            throw new InputException(
                    "a geometric accuracy must be at least 0.0001 mm, and a material accuracy from 0.0001 to 1");
        }
        StorageComparison comparison = new StorageComparison(design.unposed(), work);
        for (Contribution<Representation> representation : ExtensionPoint.REPRESENTATIONS.all()) {
            for (double fraction : material) {
                for (double distance : geometric) {
                    try {
                        rows.accept(representation.call(
                                instance -> comparison.measure(representation, new Accuracy(distance, fraction))));
                    } catch (InputException | IOException e) {
                        work.warn(representation + " is left out at " + Numbers.exact(distance) + " mm and "
                                + Numbers.exact(fraction) + ": " + e.getMessage());
                    }
                }
            }
        }
    }

    private Row measure(Contribution<Representation> representation, Accuracy target) throws IOException {
        Resolution resolution = new Resolution(target.geometric(), target.geometric(), target.geometric());
        List<Field> fields = new ArrayList<>();
        long started = System.nanoTime();
        for (GradedPart part : design.parts()) {
            Map<String, String> values = representation.instance() instanceof StoringRepresentation storing
                    ? storing.settingsFor(part, target)
                    : Map.of();
            fields.add(representation.instance().represent(part, representation.settings(values), resolution, work));
        }
        double seconds = (System.nanoTime() - started) / 1e9;
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        double surface = 0;
        for (int index = 0; index < fields.size(); index++) {
            GradedPart part = design.parts().get(index);
            Field field = fields.get(index);
            points.get(index).forEach(point -> errors.accept(errorAt(point, part.field(), field)));
            surface = Math.max(
                    surface,
                    field == part.field()
                            ? 0
                            : field instanceof StoredField stored ? surfaceError(stored, part.shape()) : Double.NaN);
        }
        double[] bytes = storage(fields);
        return new Row(
                representation.id(),
                target,
                bytes[0],
                bytes[1],
                new Accuracy(surface, Math.max(0, errors.getMax())),
                errors.getAverage(),
                seconds);
    }

    /** Plain and compressed. */
    private double[] storage(List<Field> fields) throws IOException {
        boolean isExact = IntStream.range(0, fields.size())
                .allMatch(
                        index -> fields.get(index) == design.parts().get(index).field());
        if (!isExact && !fields.stream().allMatch(SizedField.class::isInstance)) {
            return new double[] {Double.NaN, Double.NaN};
        }
        DataOutputStream packed = new DataOutputStream(OutputStream.nullOutputStream());
        try (DataOutputStream plain =
                new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(packed), 1 << 16))) {
            for (Path file : isExact ? sourceFiles() : List.<Path>of()) {
                Files.copy(file, plain);
            }
            for (Field field : isExact ? List.<Field>of() : fields) {
                ((SizedField) field).write(plain);
            }
            plain.close();
            return new double[] {plain.size(), packed.size()};
        }
    }

    private List<Path> sourceFiles() {
        Design bare = DesignFiles.snapshot(design.source());
        bare.getJobs().clear();
        bare.getParts().forEach(part -> part.getAttachments().removeIf(StoredRepresentation.class::isInstance));
        Stream<Path> read =
                StoredPaths.of(bare).stream().map(stored -> FilePaths.resolve(DesignFiles.folder(bare), stored));
        return Stream.concat(Stream.of(Path.of(bare.eResource().getURI().toFileString())), read)
                .distinct()
                .filter(Files::isRegularFile)
                .toList();
    }

    private double errorAt(Vector3d point, Field exact, Field stored) {
        work.checkCancelled();
        double[] wanted = new double[exact.materialCount()];
        double[] found = wanted.clone();
        exact.fractionsAt(point.x, point.y, point.z, wanted);
        stored.fractionsAt(point.x, point.y, point.z, found);
        return IntStream.range(0, wanted.length)
                .mapToDouble(channel -> Math.abs(wanted[channel] - found[channel]))
                .max()
                .orElse(0);
    }

    private static double surfaceError(StoredField field, Shape shape) {
        long[] count = {0};
        field.sampleSurface(point -> count[0]++);
        Random random = new Random(1);
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        field.sampleSurface(point -> gaps.accept(
                random.nextDouble() * count[0] < MAX_SURFACE_POINTS
                        ? Math.abs(shape.geometry().depth(point.x(), point.y(), point.z()))
                        : 0));
        return count[0] == 0 ? Double.NaN : gaps.getMax();
    }

    private List<Vector3d> pointsIn(Shape shape, int count) {
        return Probes.points(shape.bounds())
                .limit(50L * count)
                .peek(point -> work.checkCancelled())
                .filter(point -> shape.geometry().depth(point.x, point.y, point.z) > 0)
                .limit(count)
                .toList();
    }
}
