/** From a design to layers of drops. */
@NonNullByDefault
package org.ombre.core.raster;

import org.eclipse.jdt.annotation.NonNullByDefault;
