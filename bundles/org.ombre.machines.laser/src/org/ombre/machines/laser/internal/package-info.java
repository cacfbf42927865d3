/** Machines that hatch exact sections with a laser. */
@NonNullByDefault
package org.ombre.machines.laser.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
