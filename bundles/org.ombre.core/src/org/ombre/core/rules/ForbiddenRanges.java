package org.ombre.core.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.Work;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Numbers;
import org.ombre.core.raster.LayerPlan;
import org.ombre.core.raster.LayerRows;
import org.ombre.core.raster.Runs;
import org.ombre.geometry.Box;
import org.ombre.model.Design;
import org.ombre.model.ForbiddenRange;
import org.ombre.model.FractionLimit;
import org.ombre.model.ModelFactory;

/**
 * Finds where a part passes through compositions that its design forbids. A lattice measures the volume; the {@link
 * Chords} catch bands too thin for it. A true step across a range does not pass through it.
 */
public final class ForbiddenRanges {
    /** The id of these findings. */
    public static final String RULE = "forbidden-range";

    private static final double LATTICE_VOXELS = 400_000;
    /** A design of more parts than this shares the voxels of so many among them. */
    private static final double FULL_PARTS = 16;

    /** A change within this share of the part's size is a step. */
    private static final double STEP = 1e-5;

    private static final double ROUNDING = 1e-9;

    private final GradedPart part;
    private final ForbiddenRange range;
    private final ForbiddenMixes mixes;
    private final int[] materials;
    private final double[] mix;
    private Box bounds = Box.EMPTY;
    private final Vector3d example = new Vector3d();
    private double volume;

    private ForbiddenRanges(GradedDesign design, GradedPart part, ForbiddenRange range) {
        this.part = part;
        this.range = range;
        mixes = ForbiddenMixes.of(design, range);
        materials = range.getLimits().stream()
                .mapToInt(limit -> design.source().getMaterials().indexOf(limit.getMaterial()))
                .toArray();
        mix = new double[design.materials().size()];
    }

    /**
     * Reads {@code B=0.4:0.6}, or several such joined by commas, which must then all hold. The range is not added.
     *
     * @throws InputException if the text is not of that form
     */
    public static ForbiddenRange parse(Design design, String text) {
        ForbiddenRange range = ModelFactory.eINSTANCE.createForbiddenRange();
        range.setName(text);
        for (String item : text.split(",", -1)) {
            Matcher match = Pattern.compile("(.+)=([^:]+):([^:]+)").matcher(item.strip());
            if (!match.matches()) {
                throw new InputException(
                        "'" + item + "' is not a range of the form MATERIAL=LOW:HIGH, such as B=0.4:0.6");
            }
            FractionLimit limit = ModelFactory.eINSTANCE.createFractionLimit();
            limit.setMaterial(design.getMaterials().stream()
                    .filter(each -> each.getName().equals(match.group(1).strip()))
                    .findFirst()
                    .orElseThrow(() ->
                            new InputException("'" + item + "': the design has no material '" + match.group(1) + "'")));
            limit.setLow(Numbers.parse(match.group(2)));
            limit.setHigh(Numbers.parse(match.group(3)));
            range.getLimits().add(limit);
        }
        return range;
    }

    static List<Finding> check(GradedDesign design, GradedPart part, List<Chord> chords, Work work) {
        List<Finding> findings = new ArrayList<>();
        for (ForbiddenRange range : design.source().getForbidden()) {
            ForbiddenRanges search = new ForbiddenRanges(design, part, range);
            if (!range.getLimits().isEmpty()) {
                search.scanLattice(design, work);
                chords.forEach(search::scan);
            }
            if (!search.bounds.isEmpty()) {
                findings.add(search.finding());
            }
        }
        return findings;
    }

    private void scanLattice(GradedDesign design, Work work) {
        Box box = part.shape().bounds();
        double voxels = LATTICE_VOXELS
                * Math.min(1, FULL_PARTS / design.source().getParts().size());
        double pitch = Math.max(Math.cbrt(part.shape().volume() / voxels), box.diagonal() / 1000);
        Grid grid = Grid.covering(
                box, fitting(box.size(0), pitch), fitting(box.size(1), pitch), fitting(box.size(2), pitch));
        LayerRows rows = LayerPlan.rows(design, grid);
        int index = design.parts().indexOf(part);
        for (int layer = 0; layer < grid.layers(); layer++) {
            work.checkCancelled();
            for (int row = 0; row < grid.rows(); row++) {
                Runs runs = rows.runs(row, layer);
                for (int run = 0; run < runs.count(); run++) {
                    for (int column = runs.from(run); column < runs.to(run) && runs.part(run) == index; column++) {
                        volume += visit(new Vector3d(grid.x(column), grid.y(row), grid.z(layer)))
                                ? grid.voxelVolume()
                                : 0;
                    }
                }
            }
        }
    }

    private static double fitting(double length, double pitch) {
        return length / Math.ceil(length / pitch);
    }

    private void scan(Chord chord) {
        for (int i = 0; i < chord.count(); i++) {
            if (holds(chord.mixes()[i])) {
                note(chord.point(chord.distances()[i]));
            } else if (i > 0) {
                bisect(chord, chord.distances()[i - 1], chord.mixes()[i - 1], chord.distances()[i], chord.mixes()[i]);
            }
        }
    }

    private void bisect(Chord chord, double from, double[] first, double to, double[] last) {
        for (int i = 0; i < materials.length; i++) {
            FractionLimit limit = range.getLimits().get(i);
            if (Math.max(first[materials[i]], last[materials[i]]) <= limit.getLow()
                    || Math.min(first[materials[i]], last[materials[i]]) >= limit.getHigh()) {
                return;
            }
        }
        double middle = (from + to) / 2;
        if (to - from > STEP * part.shape().bounds().diagonal() && !visit(chord.point(middle))) {
            double[] between = mix.clone();
            bisect(chord, from, first, middle, between);
            bisect(chord, middle, between, to, last);
        }
    }

    private boolean visit(Vector3d at) {
        part.field().fractionsAt(at.x, at.y, at.z, mix);
        boolean holds = holds(mix);
        if (holds) {
            note(at);
        }
        return holds;
    }

    private void note(Vector3dc at) {
        if (bounds.isEmpty()) {
            example.set(at);
        }
        bounds = bounds.union(Box.at(at));
    }

    private boolean holds(double[] fractions) {
        return mixes.rangeOf(fractions, ROUNDING).isPresent();
    }

    private Finding finding() {
        String limits = range.getLimits().stream()
                .map(limit -> "'" + limit.getMaterial().getName() + "' from " + Numbers.exact(limit.getLow()) + " to "
                        + Numbers.exact(limit.getHigh()))
                .collect(Collectors.joining(" and "));
        String amount = volume > 0 ? "about " + Numbers.rounded(volume, 2) + " mm³" : "a thin band";
        String message = Elements.describe(part.source()) + ": " + amount + " lies in the " + Elements.describe(range)
                + " (" + limits + "), such as at " + Numbers.point(example.x, example.y, example.z)
                + "; step across the range, or grade through another material";
        return new Finding(
                RULE,
                Problem.error(message).about(part.source().getComposition()).at(bounds),
                volume,
                0);
    }
}
