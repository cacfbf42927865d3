/** Readers of the triangle formats. */
@NonNullByDefault
package org.ombre.importers.mesh.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
