/** Pictures of a graded design, drawn on the CPU for the command line and the workbench. */
@NonNullByDefault
package org.ombre.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
