/** The designer and the representation of contour families. */
@NonNullByDefault
package org.ombre.representations.contours.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
