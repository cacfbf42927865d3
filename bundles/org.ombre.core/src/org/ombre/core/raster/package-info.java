/** From a design to layers: the {@link org.ombre.core.raster.LayerPlan} that all machines read, and drops on a grid. */
@NonNullByDefault
package org.ombre.core.raster;

import org.eclipse.jdt.annotation.NonNullByDefault;
