/** A sparse voxel store, and the distance transform. */
@NonNullByDefault
package org.ombre.representations.voxels.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
