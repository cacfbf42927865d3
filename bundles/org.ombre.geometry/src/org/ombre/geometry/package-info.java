/** Meshes, solids and queries on them. Lengths are millimetres and z is up. */
@NonNullByDefault
package org.ombre.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
