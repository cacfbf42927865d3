package org.ombre.core.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.UniformField;
import org.ombre.core.internal.calibration.CalibrationTable;
import org.ombre.model.ForbiddenRange;
import org.ombre.model.FractionLimit;

/**
 * The mixes that a design forbids. A mix is the fractions in the design's order of materials. The ends of a range are
 * allowed, except that 0 and 1 leave that side open. Immutable.
 *
 * @since 1.2
 */
public final class ForbiddenMixes {
    /** How far inside a range a deposit may lie, since a lagging feed only approaches the end that it is sent to. */
    public static final double MARGIN = 0.005;

    private final List<Range> ranges;

    /** A side that is open is infinite. */
    private record Limit(int material, double low, double high) {}

    private record Range(String description, List<Limit> limits) {
        /** Clips the line from one mix to another against each limit in turn. */
        boolean meets(double[] from, double[] to, double margin) {
            double enters = 0;
            double leaves = 1;
            for (Limit limit : limits) {
                double inset = Math.min(margin, (limit.high - limit.low) / 4);
                double below = limit.low + inset - from[limit.material];
                double above = limit.high - inset - from[limit.material];
                double change = to[limit.material] - from[limit.material];
                if (below >= above || change == 0 && (below >= 0 || above <= 0)) {
                    return false;
                }
                if (change != 0) {
                    enters = Math.max(enters, (change > 0 ? below : above) / change);
                    leaves = Math.min(leaves, (change > 0 ? above : below) / change);
                }
            }
            return enters < leaves;
        }
    }

    private ForbiddenMixes(GradedDesign design, List<ForbiddenRange> forbidden, UnaryOperator<double[]> commanded) {
        ranges = forbidden.stream()
                .filter(range -> !range.getLimits().isEmpty())
                .map(range -> new Range(
                        Elements.describe(range),
                        range.getLimits().stream()
                                .map(limit -> limit(design, limit, commanded))
                                .toList()))
                .toList();
    }

    /** For the mixes of the design itself. */
    public static ForbiddenMixes of(GradedDesign design) {
        return new ForbiddenMixes(design, design.source().getForbidden(), UnaryOperator.identity());
    }

    /** For the mixes that a job commands, which its calibration, if it has one, has moved. */
    public static ForbiddenMixes of(GradedDesign design, Settings job) {
        return job.has(CalibrationTable.SETTING)
                ? of(
                        design,
                        CalibrationTable.read(job.file(CalibrationTable.SETTING))
                                .correction(design.materialNames()))
                : of(design);
    }

    /** For the mixes of fields that have been corrected point by point, as a calibration does. */
    public static ForbiddenMixes of(GradedDesign design, UnaryOperator<Field> correction) {
        return new ForbiddenMixes(design, design.source().getForbidden(), mix -> {
            double[] corrected = new double[mix.length];
            correction.apply(new UniformField(mix)).fractionsAt(0, 0, 0, corrected);
            return corrected;
        });
    }

    static ForbiddenMixes of(GradedDesign design, ForbiddenRange range) {
        return new ForbiddenMixes(design, List.of(range), UnaryOperator.identity());
    }

    public boolean isEmpty() {
        return ranges.isEmpty();
    }

    /**
     * The first range that holds a mix, such as "forbidden range 'brittle'".
     *
     * @param margin how far the mix must lie inside; at most a quarter of a range's width is taken off each end
     */
    public Optional<String> rangeOf(double[] mix, double margin) {
        return rangeBetween(mix, mix, margin);
    }

    /** As {@link #rangeOf}, for every blend of two mixes: what a nozzle gives while it changes from one to the other. */
    public Optional<String> rangeBetween(double[] from, double[] to, double margin) {
        for (Range range : ranges) {
            if (range.meets(from, to, margin)) {
                return Optional.of(range.description);
            }
        }
        return Optional.empty();
    }

    private static Limit limit(GradedDesign design, FractionLimit limit, UnaryOperator<double[]> commanded) {
        int material = design.source().getMaterials().indexOf(limit.getMaterial());
        return new Limit(
                material,
                limit.getLow() > 0
                        ? commanded.apply(withEvenRest(design, material, limit.getLow()))[material]
                        : Double.NEGATIVE_INFINITY,
                limit.getHigh() < 1
                        ? commanded.apply(withEvenRest(design, material, limit.getHigh()))[material]
                        : Double.POSITIVE_INFINITY);
    }

    private static double[] withEvenRest(GradedDesign design, int material, double share) {
        int count = design.materials().size();
        return IntStream.range(0, count)
                .mapToDouble(each -> each == material ? share : (1 - share) / (count - 1))
                .toArray();
    }
}
