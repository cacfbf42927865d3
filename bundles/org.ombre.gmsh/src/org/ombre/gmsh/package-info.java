/** Runs Gmsh and its OpenCASCADE kernel as a child process, reads its meshes and caches results. */
@NonNullByDefault
package org.ombre.gmsh;

import org.eclipse.jdt.annotation.NonNullByDefault;
