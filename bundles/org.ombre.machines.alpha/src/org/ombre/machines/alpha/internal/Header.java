package org.ombre.machines.alpha.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Validation;
import org.ombre.core.field.Grid;

/**
 * The start of an instruction file: all that is needed to run it.
 *
 * @param grid of the whole job's PELs
 * @param run the PELs for each bit of a pattern
 * @param slots how many patterns a nozzle holds
 * @param materials the names of the design's, void included
 */
public record Header(
        int layer, Grid grid, int run, int patternLength, int slots, List<String> materials, List<Nozzle> nozzles) {
    static final byte[] MAGIC = "OMBRALPH".getBytes(StandardCharsets.US_ASCII);
    static final int VERSION = 1;

    /**
     * @param material an index, or -1 for an idle nozzle
     * @param offset how many rows above the first of a pass it prints
     */
    public record Nozzle(int material, int offset) {}

    static Header of(Setup setup, int layer) {
        Head head = setup.head();
        List<Nozzle> nozzles = IntStream.range(0, head.nozzles())
                .mapToObj(nozzle -> nozzle < head.firstIdle()
                        ? new Nozzle(head.material(nozzle), head.offset(nozzle))
                        : new Nozzle(-1, 0))
                .toList();
        return new Header(
                layer,
                setup.grid(),
                setup.run(),
                setup.patternLength(),
                head.slots(),
                setup.design().materials().stream().map(BaseMaterial::name).toList(),
                nozzles);
    }

    static Header read(InstructionReader in) {
        if (!Arrays.equals(MAGIC, in.bytes(MAGIC.length))) {
            throw in.fault("it is not an instruction file of the alpha machine");
        }
        int version = in.number("the version", 1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw in.fault("it has version " + version + ", and was written by a newer Ombre");
        }
        Grid grid = new Grid(
                in.real(),
                in.real(),
                in.real(),
                in.real(),
                in.real(),
                in.real(),
                in.number("the count of columns", 1, Grid.MAX_SIDE),
                in.number("the count of rows", 1, Grid.MAX_SIDE),
                in.number("the count of layers", 1, Grid.MAX_SIDE));
        if (!(grid.pitchX() > 0 && grid.pitchY() > 0 && grid.pitchZ() > 0)
                || (long) grid.columns() * grid.rows() > Grid.MAX_LAYER_VOXELS) {
            throw in.fault("its grid has an impossible pitch or size");
        }
        int layer = in.number("the layer", 0, grid.layers() - 1);
        int run = in.number("the shortest run", 1, 64);
        int patternLength = in.number("the length of a pattern", 1, Setup.MAX_PATTERN);
        int slots = in.number("the count of slots", 1, 128);
        List<String> materials = new ArrayList<>();
        for (int left = in.number("the count of materials", 1, Validation.MAX_MATERIALS); left > 0; left--) {
            materials.add(new String(
                    in.bytes(in.number("the length of a name", 0, Integer.MAX_VALUE)), StandardCharsets.UTF_8));
        }
        List<Nozzle> nozzles = new ArrayList<>();
        for (int left = in.number("the count of nozzles", 1, 128); left > 0; left--) {
            nozzles.add(new Nozzle(
                    in.number("a nozzle's material", 0, materials.size()) - 1, in.number("a nozzle's offset", 0, 127)));
        }
        return new Header(layer, grid, run, patternLength, slots, materials, nozzles);
    }

    void write(InstructionWriter out) {
        out.bytes(MAGIC);
        out.numbers(VERSION);
        out.reals(grid.originX(), grid.originY(), grid.originZ(), grid.pitchX(), grid.pitchY(), grid.pitchZ());
        out.numbers(grid.columns(), grid.rows(), grid.layers(), layer, run, patternLength, slots, materials.size());
        for (String name : materials) {
            byte[] text = name.getBytes(StandardCharsets.UTF_8);
            out.numbers(text.length);
            out.bytes(text);
        }
        out.numbers(nozzles.size());
        nozzles.forEach(nozzle -> out.numbers(nozzle.material + 1, nozzle.offset));
    }
}
