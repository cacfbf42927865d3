package org.ombre.core.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ombre.core.Problem;
import org.ombre.geometry.Box;

/**
 * One way in which a design breaks a rule, or a job differs from its design.
 *
 * @param rule a {@link Rule#id}, or another short word for the kind of finding
 * @param problem says what, where, how much and what to change
 * @param value what was measured; NaN if it is not a number
 * @param limit what is allowed; NaN likewise
 */
public record Finding(String rule, Problem problem, double value, double limit) {
    public Finding(String rule, Problem problem) {
        this(rule, problem, Double.NaN, Double.NaN);
    }

    /** As commands print it. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("rule", rule);
        json.put("severity", problem.severity().name().toLowerCase(Locale.ROOT));
        json.put("message", problem.message());
        if (Double.isFinite(value) && Double.isFinite(limit)) {
            json.put("value", value);
            json.put("limit", limit);
        }
        Box place = problem.place();
        if (place != null) {
            json.put("where", List.of(place.centre(0), place.centre(1), place.centre(2)));
            json.put(
                    "bounds",
                    List.of(place.minX(), place.minY(), place.minZ(), place.maxX(), place.maxY(), place.maxZ()));
        }
        return json;
    }
}
