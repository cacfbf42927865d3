package org.ombre.core.rules;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Keeps the place at which a measure is furthest beyond its limit. */
final class Worst {
    private final double limit;
    private final double sign;
    private double value;
    private int material = -1;
    private Vector3dc point = new Vector3d();

    private Worst(double limit, double sign) {
        this.limit = limit;
        this.sign = sign;
        value = limit * (1 + sign * DesignRules.SLACK);
    }

    static Worst above(double limit) {
        return new Worst(limit, 1);
    }

    static Worst below(double limit) {
        return new Worst(limit, -1);
    }

    void offer(double measured, int ofMaterial, Chord chord, double distance) {
        if (sign * measured > sign * value) {
            value = measured;
            material = ofMaterial;
            point = chord.point(distance);
        }
    }

    boolean isBroken() {
        return material >= 0;
    }

    double limit() {
        return limit;
    }

    double value() {
        return value;
    }

    int material() {
        return material;
    }

    Vector3dc point() {
        return point;
    }
}
