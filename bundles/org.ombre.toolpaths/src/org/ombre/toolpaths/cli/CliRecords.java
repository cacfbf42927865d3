package org.ombre.toolpaths.cli;

/** The numbers of the binary records. Those from 200 on belong to the graded form. */
final class CliRecords {
    static final int LAYER_LONG = 127;
    static final int LAYER_SHORT = 128;
    static final int POLYLINE_SHORT = 129;
    static final int POLYLINE_LONG = 130;
    static final int HATCHES_SHORT = 131;
    static final int HATCHES_LONG = 132;
    static final int MIX = 200;
    static final int COLORED_POLYLINE = 201;

    private CliRecords() {}
}
