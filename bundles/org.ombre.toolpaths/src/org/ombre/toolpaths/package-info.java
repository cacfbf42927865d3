/** Layers, sub-regions of constant mix, fills and lag compensation, for machines that follow paths. */
@NonNullByDefault
package org.ombre.toolpaths;

import org.eclipse.jdt.annotation.NonNullByDefault;
