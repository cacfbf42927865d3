package org.ombre.core.field;

import java.util.Arrays;

/**
 * A reusable list of runs of columns in one row, in rising order. Along each run every channel (a material's fraction,
 * or a scalar) changes linearly.
 */
public final class Spans {
    private final int channels;
    private int[] bounds = new int[2 * 64];
    private double[] lines;
    private int count;

    public Spans(int channels) {
        this.channels = channels;
        lines = new double[channels * bounds.length];
    }

    public int channels() {
        return channels;
    }

    public int count() {
        return count;
    }

    public void clear() {
        count = 0;
    }

    /** The span's first column. */
    public int from(int span) {
        return bounds[2 * span];
    }

    /** The column after the span's last. */
    public int to(int span) {
        return bounds[2 * span + 1];
    }

    /** The channel's value in the span's first column. */
    public double value(int span, int channel) {
        return lines[2 * (span * channels + channel)];
    }

    /** The channel's change from one column to the next. */
    public double slope(int span, int channel) {
        return lines[2 * (span * channels + channel) + 1];
    }

    public double valueAt(int span, int channel, int column) {
        return value(span, channel) + (column - from(span)) * slope(span, channel);
    }

    /** Appends a span and returns its index. Every channel must then be {@link #set}. */
    public int add(int from, int to) {
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * count);
            lines = Arrays.copyOf(lines, channels * bounds.length);
        }
        bounds[2 * count] = from;
        bounds[2 * count + 1] = to;
        return count++;
    }

    public void set(int span, int channel, double value, double slope) {
        lines[2 * (span * channels + channel)] = value;
        lines[2 * (span * channels + channel) + 1] = slope;
    }

    public void addConstant(int from, int to, double[] values) {
        int span = add(from, to);
        for (int channel = 0; channel < channels; channel++) {
            set(span, channel, values[channel], 0);
        }
    }

    /** Appends a span whose channels are {@code bases + rates * s}, where s has this value and slope. */
    void addScaled(int from, int to, double[] bases, double[] rates, double value, double slope) {
        int at = 2 * channels * add(from, to);
        for (int channel = 0; channel < rates.length; channel++, at += 2) {
            lines[at] = bases[channel] + rates[channel] * value;
            lines[at + 1] = rates[channel] * slope;
        }
    }

    /** {@link #add}, {@link #set} and {@link #joinLast} in one, for a single channel. */
    void addLine(int from, int to, double value, double slope, double slack) {
        int at = 2 * count;
        if (at > 0 && bounds[at - 1] == from) {
            double before = lines[at - 1];
            double atStart = lines[at - 2] + (from - bounds[at - 2]) * before - value;
            double atEnd = atStart + (before - slope) * (to - from - 1);
            if (Math.abs(atStart) <= slack && Math.abs(atEnd) <= slack) {
                bounds[at - 1] = to;
                return;
            }
        }
        add(from, to);
        lines[at] = value;
        lines[at + 1] = slope;
    }

    /** Joins the last span to the one before if it continues that one's lines to within {@code slack}. */
    public void joinLast(double slack) {
        int last = count - 1;
        if (last < 1 || to(last - 1) != from(last)) {
            return;
        }
        for (int channel = 0; channel < channels; channel++) {
            double atStart = valueAt(last - 1, channel, from(last)) - value(last, channel);
            double atEnd = atStart + (slope(last - 1, channel) - slope(last, channel)) * (to(last) - from(last) - 1);
            if (Math.abs(atStart) > slack || Math.abs(atEnd) > slack) {
                return;
            }
        }
        bounds[2 * last - 1] = to(last);
        count--;
    }
}
