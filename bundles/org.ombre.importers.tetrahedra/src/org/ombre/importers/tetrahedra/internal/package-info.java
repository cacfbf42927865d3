/** Readers of tetrahedral meshes and their data. */
@NonNullByDefault
package org.ombre.importers.tetrahedra.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
