package org.ombre.machines.alpha.internal;

/** The first byte of each instruction. The format is described in {@code docs/reference/alpha.md}. */
final class Opcodes {
    static final int END = 0;
    static final int PASS = 1;
    static final int LOAD = 2;
    static final int NOZZLE = 3;
    static final int DEFLECT = 4;
    /** Plus the slot. */
    static final int PRINT = 0x80;

    private Opcodes() {}
}
