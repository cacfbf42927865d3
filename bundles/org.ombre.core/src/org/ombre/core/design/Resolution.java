package org.ombre.core.design;

/** The smallest piece in which a machine can set a mix, in mm: a dither cell, or a bead's width and height. */
public record Resolution(double x, double y, double z) {}
