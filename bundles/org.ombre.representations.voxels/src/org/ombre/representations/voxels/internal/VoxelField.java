package org.ombre.representations.voxels.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector3dc;
import org.ombre.core.design.Validation;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.RowSampler;
import org.ombre.core.field.Turn;
import org.ombre.core.storage.BulkArrays;
import org.ombre.core.storage.StoredField;
import org.ombre.model.storage.StorageFactory;
import org.ombre.model.storage.StoredRepresentation;
import org.ombre.model.storage.VoxelStore;

/**
 * One mix for each voxel. A brick that the part does not reach stores nothing, and one of a single mix stores that once.
 *
 * <p>A mix is stored as the running sums of its fractions, rounded to whole levels, without the last. So the fractions
 * always sum to exactly 1.
 */
final class VoxelField implements StoredField {
    static final char[] EMPTY = {};

    private static final int VERSION = 1;

    private final Bricks layout;
    private final Grid grid;
    private final int channels;
    private final int bits;
    private final Occupancy occupancy;
    /** For each brick, the sums of no voxel, of one or of all. */
    private final char[][] bricks;
    /** Stands in for the empty ones. */
    private final char[] outside;

    VoxelField(Bricks layout, int channels, int bits, Occupancy occupancy, char[][] bricks) {
        this.layout = layout;
        this.channels = channels;
        this.bits = bits;
        this.occupancy = occupancy;
        this.bricks = bricks;
        grid = layout.grid();
        outside = Arrays.copyOf(
                Arrays.stream(bricks)
                        .filter(brick -> brick.length > 0)
                        .findFirst()
                        .orElse(EMPTY),
                channels - 1);
    }

    static VoxelField read(DataInputStream in) throws IOException {
        BulkArrays.requireVersion(in, VERSION);
        double[] frame = BulkArrays.doubles(in);
        int[] sizes = BulkArrays.ints(in);
        BulkArrays.require(frame.length == 6
                && sizes.length == 5
                && Arrays.stream(sizes).allMatch(size -> size > 0 && size <= Grid.MAX_SIDE));
        Bricks layout = new Bricks(
                new Grid(frame[0], frame[1], frame[2], frame[3], frame[4], frame[5], sizes[0], sizes[1], sizes[2]));
        int stride = sizes[3] - 1;
        Occupancy occupancy = Occupancy.read(in, layout.grid());
        byte[] kinds = BulkArrays.bytes(in);
        BulkArrays.require(kinds.length == layout.count() && stride < Validation.MAX_MATERIALS);
        char[][] bricks = new char[kinds.length][];
        for (int brick = 0; brick < kinds.length; brick++) {
            bricks[brick] = kinds[brick] == 0 ? EMPTY : new char[kinds[brick] == 1 ? stride : stride * Bricks.VOXELS];
            for (int at = 0; at < bricks[brick].length; at++) {
                bricks[brick][at] = sizes[4] > Byte.SIZE ? in.readChar() : (char) in.readUnsignedByte();
            }
        }
        return new VoxelField(layout, sizes[3], sizes[4], occupancy, bricks);
    }

    @Override
    public void write(DataOutputStream out) throws IOException {
        out.writeInt(VERSION);
        BulkArrays.write(out, new double[] {
            grid.originX(), grid.originY(), grid.originZ(), grid.pitchX(), grid.pitchY(), grid.pitchZ()
        });
        BulkArrays.write(out, new int[] {grid.columns(), grid.rows(), grid.layers(), channels, bits});
        occupancy.write(out);
        byte[] kinds = new byte[bricks.length];
        for (int brick = 0; brick < kinds.length; brick++) {
            kinds[brick] = (byte) (bricks[brick].length == 0 ? 0 : isUniform(bricks[brick]) ? 1 : 2);
        }
        BulkArrays.write(out, kinds);
        ByteBuffer buffer = ByteBuffer.allocate(2 * channels * Bricks.VOXELS);
        for (char[] brick : bricks) {
            buffer.clear();
            for (char sum : brick) {
                if (bits > Byte.SIZE) {
                    buffer.putChar(sum);
                } else {
                    buffer.put((byte) sum);
                }
            }
            out.write(buffer.array(), 0, buffer.position());
        }
    }

    @Override
    public int materialCount() {
        return channels;
    }

    @Override
    public void fractionsAt(double x, double y, double z, double[] fractions) {
        decode(column(x), row(y), layer(z), fractions);
    }

    @Override
    public RowSampler rows(Grid other) {
        double[] mix = new double[channels];
        return (otherRow, otherLayer, from, to, out) -> {
            int row = row(other.y(otherRow));
            int layer = layer(other.z(otherLayer));
            for (int start = from; start < to; ) {
                int column = column(other.x(start));
                int last = decode(column, row, layer, mix) ? column | Bricks.SIDE - 1 : column;
                // Guess low, then settle by the same rounding as a single point.
                int end = (int) Math.max(
                        start + 1,
                        Math.min(
                                to,
                                (grid.originX() + (last + 1) * grid.pitchX() - other.originX()) / other.pitchX() - 1));
                while (end < to && column(other.x(end)) <= last) {
                    end++;
                }
                out.addConstant(start, end, mix);
                out.joinLast(0);
                start = end;
            }
        };
    }

    @Override
    public Field turned(Turn turn) {
        return new TurnedVoxels(this, grid, turn);
    }

    @Override
    public StoredRepresentation describe() {
        VoxelStore description = StorageFactory.eINSTANCE.createVoxelStore();
        description.setPitchX(grid.pitchX());
        description.setPitchY(grid.pitchY());
        description.setPitchZ(grid.pitchZ());
        description.setBits(bits);
        description.setBrickCount(
                (int) Arrays.stream(bricks).filter(brick -> brick.length > 0).count());
        return description;
    }

    @Override
    public Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>();
        double inside = occupancy.count();
        figures.put("voxels", inside);
        figures.put("graded_bricks", (double)
                Arrays.stream(bricks).filter(brick -> !isUniform(brick)).count());
        figures.put("volume_mm3", inside * grid.voxelVolume());
        return figures;
    }

    @Override
    public void sampleSurface(Consumer<Vector3dc> points) {
        occupancy.sampleSurface(points);
    }

    /** As {@link #fractionsAt}; returns the side, in voxels, of the aligned cube that has this mix throughout. */
    int cubeAt(Vector3dc point, double[] fractions) {
        return decode(column(point.x()), row(point.y()), layer(point.z()), fractions) ? Bricks.SIDE : 1;
    }

    /** Returns whether the whole brick has this mix. */
    private boolean decode(int column, int row, int layer, double[] fractions) {
        char[] stored = bricks[layout.brickAt(column, row, layer)];
        char[] brick = stored.length == 0 ? outside : stored;
        int at = isUniform(brick) ? 0 : (channels - 1) * Bricks.voxelAt(column, row, layer);
        int levels = (1 << bits) - 1;
        int before = 0;
        for (int channel = 0; channel < channels; channel++) {
            int sum = channel == channels - 1 ? levels : brick[at + channel];
            fractions[channel] = (double) (sum - before) / levels;
            before = sum;
        }
        return isUniform(brick);
    }

    private boolean isUniform(char[] brick) {
        return brick.length < channels;
    }

    private int column(double x) {
        return index((x - grid.originX()) / grid.pitchX(), grid.columns());
    }

    private int row(double y) {
        return index((y - grid.originY()) / grid.pitchY(), grid.rows());
    }

    private int layer(double z) {
        return index((z - grid.originZ()) / grid.pitchZ(), grid.layers());
    }

    private static int index(double place, int count) {
        return Math.max(0, Math.min(count - 1, (int) place));
    }
}
