package org.ombre.core.probe;

import java.util.Map;
import java.util.Optional;
import org.joml.Vector3dc;
import org.ombre.core.design.GradedPart;

/**
 * What a design holds at a point of the tray.
 *
 * @param part empty outside
 * @param fractions by volume, for each material's name in the design's order; none outside
 * @param scalars the part's, by name; one that is not a finite number there is left out
 * @since 1.2
 */
public record Probe(
        Vector3dc point, Optional<GradedPart> part, Map<String, Double> fractions, Map<String, Double> scalars) {}
