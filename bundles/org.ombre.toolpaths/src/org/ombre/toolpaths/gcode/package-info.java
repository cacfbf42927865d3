/** Writing and reading G-code, with templates that the user edits. */
@NonNullByDefault
package org.ombre.toolpaths.gcode;

import org.eclipse.jdt.annotation.NonNullByDefault;
