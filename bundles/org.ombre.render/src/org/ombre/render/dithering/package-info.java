/** Compares ditherers on one mix, in numbers and in a picture. */
@NonNullByDefault
package org.ombre.render.dithering;

import org.eclipse.jdt.annotation.NonNullByDefault;
