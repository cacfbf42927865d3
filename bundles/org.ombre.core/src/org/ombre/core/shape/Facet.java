package org.ombre.core.shape;

import org.joml.Vector3dc;
import org.ombre.geometry.Box;

/**
 * A small, nearly flat piece of a {@link Surface}.
 *
 * @param point its middle, on the surface
 * @param normal the outward unit normal
 * @param area in mm², positive
 * @since 1.2
 */
public record Facet(Vector3dc point, Vector3dc normal, double area, Box bounds) {}
