/** Toolpaths, as machines that move a nozzle or a beam plan them and the workbench plays them. */
@NonNullByDefault
package org.ombre.core.path;

import org.eclipse.jdt.annotation.NonNullByDefault;
