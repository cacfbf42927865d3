/** Machines that deposit beads or fill contours, with the readers that simulate their files. */
@NonNullByDefault
package org.ombre.machines.deposition.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
