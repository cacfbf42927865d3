/** Contour families: their hierarchy in a layer, and their course from layer to layer. */
@NonNullByDefault
package org.ombre.representations.contours;

import org.eclipse.jdt.annotation.NonNullByDefault;
