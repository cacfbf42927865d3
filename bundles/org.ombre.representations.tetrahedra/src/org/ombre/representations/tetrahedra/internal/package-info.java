/** Meshing, refinement, and designers that work on tetrahedra. */
@NonNullByDefault
package org.ombre.representations.tetrahedra.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
