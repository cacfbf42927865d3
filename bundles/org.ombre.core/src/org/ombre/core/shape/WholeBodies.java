package org.ombre.core.shape;

/**
 * Marks an importer's extra that describes whole bodies. A shape that is only a portion of a body does not carry it.
 *
 * @since 1.2
 */
public interface WholeBodies {}
