/** Contour families and virtual fabrication in the workbench. */
@NonNullByDefault
package org.ombre.ui.tests.toolpaths;

import org.eclipse.jdt.annotation.NonNullByDefault;
