package org.ombre.machines.alpha.internal;

import java.util.SplittableRandom;
import org.eclipse.jdt.annotation.Nullable;

/** Joins the drops that a nozzle fires into runs, and ends each with the machine's error if that is wanted. */
final class Jet {
    private final Header header;
    private final Simulator.Bed bed;
    private final @Nullable SplittableRandom error;
    private int material;
    private int row;
    private int from;
    private int to;
    private int deflection;

    Jet(Header header, Simulator.Bed bed, boolean withError) {
        this.header = header;
        this.bed = bed;
        error = withError ? new SplittableRandom(header.layer()) : null;
    }

    void start(int nextMaterial, int nextRow) {
        stop();
        material = nextMaterial;
        row = nextRow;
    }

    void fire(int nextFrom, int nextTo, int nextDeflection) {
        if (nextFrom != to || from == to) {
            stop();
            from = nextFrom;
        } else if (nextDeflection != deflection) {
            bed.print(material, row, from, to, deflection);
            from = nextFrom;
        }
        to = nextTo;
        deflection = nextDeflection;
    }

    void stop() {
        SplittableRandom random = error;
        if (from < to && random != null) {
            to = Math.min(header.grid().columns(), to + (random.nextInt(3) - 1) * header.run());
        }
        if (from < to) {
            bed.print(material, row, from, to, deflection);
        }
        from = to;
    }
}
