package org.ombre.core.storage;

/**
 * How closely a representation follows a design.
 *
 * @param geometric the distance between its surface and the part's, in mm
 * @param material the difference in any volume fraction
 */
public record Accuracy(double geometric, double material) {}
