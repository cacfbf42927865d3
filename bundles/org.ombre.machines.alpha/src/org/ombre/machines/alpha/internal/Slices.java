package org.ombre.machines.alpha.internal;

import java.util.Arrays;
import java.util.List;
import org.ombre.core.raster.Drops;

/**
 * One layer, before encoding.
 *
 * @param geometry the geometric slice: each row's segments, at full resolution
 * @param material the material slice, on dither PELs; it covers each one that a segment touches
 * @param deflections for each dither PEL, laid out as the material slice: how far up its drop is steered, in 32nds of a row
 */
public record Slices(int layer, int run, List<List<Segment>> geometry, Drops material, byte[] deflections) {
    /** Merges the two slices on the grid of PELs. */
    public void paint(Drops pels) {
        for (int row = 0; row < geometry.size(); row++) {
            for (Segment segment : geometry.get(row)) {
                for (int column = segment.from(); column < segment.to(); column++) {
                    pels.set(column, row, material.material(column / run, row));
                }
            }
        }
    }

    /** How many PELs each material has once they are merged. */
    long[] counts(int materialCount) {
        long[] counts = Arrays.stream(material.counts(materialCount))
                .map(count -> count * run)
                .toArray();
        for (int row = 0; row < geometry.size(); row++) {
            for (Segment segment : geometry.get(row)) {
                counts[material.material(segment.firstDrop(run), row)] -= segment.from() % run;
                counts[material.material(segment.endDrop(run) - 1, row)] -= segment.endDrop(run) * run - segment.to();
            }
        }
        return counts;
    }
}
