package org.ombre.plugins;

/**
 * A feature or bundle that a user has installed.
 *
 * @param id a feature's is without p2's suffix {@code .feature.group}
 */
public record Plugin(String id, String version, String name) {}
