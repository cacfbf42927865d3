package org.ombre.machines.alpha.internal;

/**
 * Decodes an instruction file and runs it as the machine would, knowing nothing else. It has the machine's limits: a file
 * that prints from an empty slot, loads during a pass or uses an idle nozzle is refused.
 */
public final class Simulator {
    private final InstructionReader in;
    private final Header header;
    /** By nozzle and slot; 0 where nothing is loaded. */
    private final long[][] memory;

    private int passRow = -1;
    private int nozzle = -1;
    private int position;
    private int deflection;

    /** Takes the runs of drops. A nozzle's come in rising order, and a run that changes its deflection comes in pieces. */
    public interface Bed {
        /** @param deflection upward, in {@link Deflection#STEPS} of a row */
        void print(int material, int row, int from, int to, int deflection);
    }

    /** @throws InputException if the header is damaged */
    public Simulator(byte[] file) {
        in = new InstructionReader(file);
        header = Header.read(in);
        memory = new long[header.nozzles().size()][header.slots()];
    }

    public Header header() {
        return header;
    }

    /**
     * Runs the file, once.
     *
     * @param withError gives each run a drop more, a drop fewer or neither; at random, but the same each time
     * @throws InputException if the file is damaged
     */
    public void run(Bed bed, boolean withError) {
        Jet jet = new Jet(header, bed, withError);
        for (int opcode = in.unsignedByte(); opcode != Opcodes.END; opcode = in.unsignedByte()) {
            switch (opcode) {
                case Opcodes.PASS -> {
                    passRow = in.number("the row of a pass", 0, header.grid().rows() - 1);
                    nozzle = -1;
                }
                case Opcodes.LOAD -> load();
                case Opcodes.NOZZLE -> select(jet);
                case Opcodes.DEFLECT -> deflect();
                default -> print(opcode - Opcodes.PRINT, jet);
            }
        }
        jet.stop();
        in.finish();
    }

    private void load() {
        if (passRow < 0 || nozzle >= 0) {
            throw in.fault("a pattern is loaded, but not at the start of a pass");
        }
        long[] slots = memory[in.number("a nozzle", 0, memory.length - 1)];
        int slot = in.number("a slot", 0, slots.length - 1);
        slots[slot] = in.bits();
    }

    private void select(Jet jet) {
        nozzle = in.number("the next nozzle", nozzle + 1, memory.length - 1);
        Header.Nozzle chosen = header.nozzles().get(nozzle);
        if (passRow < 0
                || chosen.material() < 0
                || passRow + chosen.offset() >= header.grid().rows()) {
            throw in.fault("nozzle " + nozzle + " is idle, or off the grid, or in no pass");
        }
        jet.start(chosen.material(), passRow + chosen.offset());
        position = 0;
        deflection = 0;
    }

    private void deflect() {
        deflection = (byte) in.unsignedByte();
        if (Math.abs(deflection) > Deflection.STEPS / 2) {
            throw in.fault("a deflection is more than half a row");
        }
    }

    private void print(int slot, Jet jet) {
        if (slot < 0) {
            throw in.fault("there is no instruction " + (slot + Opcodes.PRINT));
        }
        if (nozzle < 0 || slot >= header.slots() || memory[nozzle][slot] == 0) {
            throw in.fault("slot " + slot + " is printed, but holds no pattern");
        }
        int from = position + in.number("a gap", 0, header.grid().columns() - position);
        position = from + in.number("a length", 1, header.grid().columns() - from);
        long pattern = memory[nozzle][slot];
        int run = header.run();
        int length = header.patternLength();
        if (pattern == -1L >>> Long.SIZE - length) {
            jet.fire(from, position, deflection);
            return;
        }
        for (int at = from / run * run, bit = from / run % length; at < position; at += run) {
            if ((pattern >>> bit & 1) != 0) {
                jet.fire(Math.max(from, at), Math.min(position, at + run), deflection);
            }
            bit = bit + 1 == length ? 0 : bit + 1;
        }
    }
}
