package org.ombre.core.rules;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.ombre.core.InputException;
import org.ombre.core.extension.Settings;

/** The limits that one machine states. Immutable. A rule that is not stated is not checked. */
public final class Rules {
    public static final Rules NONE = new Rules(Map.of());

    private final Map<Rule, Vector3dc> limits;

    private Rules(Map<Rule, Vector3dc> limits) {
        this.limits = limits;
    }

    /** With a limit added or replaced; for a spatial rule, the same along all axes. */
    public Rules with(Rule rule, double limit) {
        return with(rule, limit, limit, limit);
    }

    public Rules with(Rule rule, double x, double y, double z) {
        Map<Rule, Vector3dc> more = new TreeMap<>(limits);
        more.put(rule, new Vector3d(x, y, z));
        return new Rules(more);
    }

    public OptionalDouble limit(Rule rule) {
        return limits.containsKey(rule) ? OptionalDouble.of(limits.get(rule).x()) : OptionalDouble.empty();
    }

    /** A spatial rule's limit along each axis. */
    public Optional<Vector3dc> limits(Rule rule) {
        return Optional.ofNullable(limits.get(rule));
    }

    /** With the limits that the user has set in a machine's settings. */
    public Rules overriddenBy(Settings settings) {
        Rules rules = this;
        for (Rule rule : Rule.values()) {
            String key = Rule.SETTING_PREFIX + rule.id();
            double[] values = settings.numbers(key);
            if (values.length == 3) {
                rules = rules.with(rule, values[0], values[1], values[2]);
            } else if (values.length == 1) {
                rules = rules.with(rule, values[0]);
            } else if (values.length > 0) {
                throw new InputException("setting '" + key + "': give one number, or three for x, y and z");
            }
        }
        return rules;
    }
}
