package org.ombre.core.extension;

import java.util.List;
import java.util.Map;

/** The settings of every designer that has {@code profile} in its {@code uses}, in the attributes of a declaration. */
final class ProfileSettings {
    static final List<Map<String, String>> ALL = List.of(
            Map.of(
                    "key",
                    "profile",
                    "type",
                    "choice",
                    "default",
                    "linear",
                    "choices",
                    "linear,smooth,stepped,power,sine,function",
                    "help",
                    "The way from each stop to the next."),
            Map.of(
                    "key",
                    "steps",
                    "when",
                    "profile=stepped",
                    "type",
                    "integer",
                    "default",
                    "1",
                    "min",
                    "1",
                    "max",
                    "1000",
                    "help",
                    "For the stepped profile: the number of equal steps from one stop to the next."),
            Map.of(
                    "key",
                    "exponent",
                    "when",
                    "profile=power",
                    "type",
                    "number",
                    "default",
                    "2",
                    "min",
                    "0.05",
                    "max",
                    "100",
                    "help",
                    "For the power profile: the next stop's share is t to this power."),
            Map.of(
                    "key",
                    "waves",
                    "when",
                    "profile=sine",
                    "type",
                    "integer",
                    "default",
                    "0",
                    "min",
                    "0",
                    "max",
                    "100",
                    "help",
                    "For the sine profile: whole waves there and back, before the half wave to the next stop."),
            Map.of(
                    "key",
                    "function",
                    "when",
                    "profile=function",
                    "type",
                    "text",
                    "default",
                    "t",
                    "help",
                    "For the function profile: the next stop's share in t (0 to 1) or the position s; pieces apart by ';'."));

    private ProfileSettings() {}
}
