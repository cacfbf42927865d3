package org.ombre.core.extension;

import java.util.Optional;

/** What kind of value a setting holds. In {@code plugin.xml} the names are in lower case. */
public enum SettingType {
    NUMBER,
    INTEGER,
    BOOLEAN,
    /** One line. */
    TEXT,
    /** Several lines, such as a template of machine code. */
    LINES,
    /** One of the declared words. */
    CHOICE,
    /** As {@code #rrggbb}. */
    COLOR,
    /** Three numbers, {@code x,y,z}. */
    VECTOR,
    /** Any count of numbers, separated by commas. */
    NUMBERS,
    /** A path. In a design it is relative to the design's file. */
    FILE,
    /** The id of a ditherer, whose own settings are then given as {@code KEY.ITS-KEY}. */
    DITHERER,
    /** The id of a representation, whose own settings are then given as {@code KEY.ITS-KEY}. */
    REPRESENTATION;

    /** The extension point from which a setting of this type chooses. */
    public Optional<ExtensionPoint<?>> point() {
        return switch (this) {
            case DITHERER -> Optional.of(ExtensionPoint.DITHERERS);
            case REPRESENTATION -> Optional.of(ExtensionPoint.REPRESENTATIONS);
            default -> Optional.empty();
        };
    }
}
