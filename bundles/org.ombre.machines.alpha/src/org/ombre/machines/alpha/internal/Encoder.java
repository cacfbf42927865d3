package org.ombre.machines.alpha.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.RuleException;

/** Turns a layer's slices into its instruction file. One for each thread. */
public final class Encoder {
    private final Setup setup;
    private final Head head;
    private final RowMerger merger;

    /** A layer's file, and the work in it. */
    public record Encoded(byte[] file, Tally tally) {}

    public Encoder(Setup setup) {
        this.setup = setup;
        head = setup.head();
        merger = new RowMerger(setup);
        if (head.bank() == 0) {
            throw new RuleException(List.of(Alpha.tooManyMaterials(head)));
        }
    }

    public Encoded encode(Slices slices) {
        List<Pass> passes = inBestOrder(passes(slices));
        List<PatternMemory> memories = IntStream.range(0, head.firstIdle())
                .mapToObj(nozzle -> new PatternMemory(head.slots(), needs(passes, nozzle)))
                .toList();
        InstructionWriter out = new InstructionWriter(Header.of(setup, slices.layer()));
        Tally tally = new Tally(1, 0, 0, 0, 0, 0);
        for (int index = 0; index < passes.size(); index++) {
            tally = tally.plus(write(passes.get(index), index, memories, out));
        }
        return new Encoded(out.finish(), tally);
    }

    private List<Pass> passes(Slices slices) {
        List<Pass> passes = new ArrayList<>();
        for (int row = 0; row < setup.grid().rows(); row += head.bank()) {
            List<MaterialisedRow> lines = new ArrayList<>();
            for (int nozzle = 0; nozzle < head.firstIdle(); nozzle++) {
                lines.add(merger.merge(slices, row + head.offset(nozzle), head.material(nozzle)));
            }
            Pass pass = new Pass(row, lines);
            if (pass.length() > 0) {
                passes.add(pass);
            }
        }
        return passes;
    }

    /**
     * Where the matrix's rows do not divide a bank, a nozzle meets another row of it in each pass. Taking together the
     * passes in which it meets the same one saves the loads between.
     */
    private List<Pass> inBestOrder(List<Pass> rising) {
        List<Pass> interlaced = new ArrayList<>(rising);
        interlaced.sort(
                Comparator.comparingInt(pass -> pass.row() % setup.cell().rows()));
        return head.bank() % setup.cell().rows() != 0 && loads(interlaced) < loads(rising) ? interlaced : rising;
    }

    private int loads(List<Pass> passes) {
        return IntStream.range(0, head.firstIdle())
                .map(nozzle -> PatternMemory.loads(head.slots(), needs(passes, nozzle)))
                .sum();
    }

    private static List<List<Long>> needs(List<Pass> passes, int nozzle) {
        return passes.stream().map(pass -> pass.lines().get(nozzle).patterns()).toList();
    }

    private Tally write(Pass pass, int index, List<PatternMemory> memories, InstructionWriter out) {
        out.pass(pass.row());
        int loads = 0;
        for (int nozzle = 0; nozzle < memories.size(); nozzle++) {
            for (Long pattern : memories.get(nozzle).prepare(index)) {
                out.load(nozzle, memories.get(nozzle).slot(pattern), pattern);
                loads++;
            }
        }
        int segments = 0;
        int mostPatterns = 0;
        for (int nozzle = 0; nozzle < memories.size(); nozzle++) {
            MaterialisedRow line = pass.lines().get(nozzle);
            if (line.count() > 0) {
                out.print(
                        nozzle,
                        line,
                        line.patterns().stream()
                                .mapToInt(memories.get(nozzle)::slot)
                                .toArray());
            }
            segments += line.count();
            mostPatterns = Math.max(mostPatterns, line.patterns().size());
        }
        return new Tally(0, 1, loads, segments, pass.length() * setup.grid().pitchX(), mostPatterns);
    }
}
