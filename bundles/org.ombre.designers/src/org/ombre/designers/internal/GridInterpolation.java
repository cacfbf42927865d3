package org.ombre.designers.internal;

import java.util.Arrays;
import java.util.Optional;
import org.joml.Vector3dc;

/** Trilinear, for points that fill a grid along the axes, evenly spaced or not. Constant beyond the grid. */
final class GridInterpolation implements DataScalar.Interpolation {
    private final double[][] lines;
    private final double[] values;

    private GridInterpolation(double[][] lines) {
        this.lines = lines;
        values = new double[lines[0].length * lines[1].length * lines[2].length];
        Arrays.fill(values, Double.NaN);
    }

    /** Empty unless there is just one point at every crossing. */
    static Optional<DataScalar.Interpolation> of(double[][] coordinates, double[] samples) {
        // Adding zero makes a negative zero positive.
        double[][] lines = Arrays.stream(coordinates)
                .map(axis -> Arrays.stream(axis)
                        .map(value -> value + 0.0)
                        .distinct()
                        .sorted()
                        .toArray())
                .toArray(double[][]::new);
        if ((double) lines[0].length * lines[1].length * lines[2].length != samples.length) {
            return Optional.empty();
        }
        GridInterpolation grid = new GridInterpolation(lines);
        for (int point = 0; point < samples.length; point++) {
            grid.values[
                            grid.index(
                                    grid.below(0, coordinates[0][point]),
                                    grid.below(1, coordinates[1][point]),
                                    grid.below(2, coordinates[2][point]))] =
                    samples[point];
        }
        return Arrays.stream(grid.values).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(grid);
    }

    @Override
    public double valueAt(Vector3dc point) {
        int i = below(0, point.x());
        int j = below(1, point.y());
        int k = below(2, point.z());
        double u = share(0, i, point.x());
        double v = share(1, j, point.y());
        double w = share(2, k, point.z());
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            double weight =
                    ((corner & 1) == 0 ? 1 - u : u) * ((corner & 2) == 0 ? 1 - v : v) * ((corner & 4) == 0 ? 1 - w : w);
            if (weight > 0) {
                sum += weight * values[index(i + (corner & 1), j + (corner >> 1 & 1), k + (corner >> 2))];
            }
        }
        return sum;
    }

    @Override
    public boolean isResolved(Vector3dc place, double reach) {
        for (int axis = 0; axis < 3; axis++) {
            if (below(axis, place.get(axis) + 2 * reach) - below(axis, place.get(axis) - 2 * reach) > 2) {
                return false;
            }
        }
        return true;
    }

    /** The last line at or before a coordinate, or else the first. */
    private int below(int axis, double coordinate) {
        int found = Arrays.binarySearch(lines[axis], coordinate + 0.0);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private double share(int axis, int line, double coordinate) {
        double[] at = lines[axis];
        return line + 1 == at.length ? 0 : Math.max(0, (coordinate - at[line]) / (at[line + 1] - at[line]));
    }

    private int index(int i, int j, int k) {
        return i + lines[0].length * (j + lines[1].length * k);
    }
}
