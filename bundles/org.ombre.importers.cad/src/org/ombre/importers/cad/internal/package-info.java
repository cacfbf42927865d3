/** Readers of STEP and IGES solids, through Gmsh. */
@NonNullByDefault
package org.ombre.importers.cad.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
