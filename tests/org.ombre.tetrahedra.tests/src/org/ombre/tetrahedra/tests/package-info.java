/** Tests of meshes, voxels, their files and their importers. */
@NonNullByDefault
package org.ombre.tetrahedra.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
