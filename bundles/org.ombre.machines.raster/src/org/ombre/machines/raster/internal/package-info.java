/** Machines that take a stack of pictures. */
@NonNullByDefault
package org.ombre.machines.raster.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
