/** Tetrahedral meshes, and fields on them. */
@NonNullByDefault
package org.ombre.tetrahedra;

import org.eclipse.jdt.annotation.NonNullByDefault;
