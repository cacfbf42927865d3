/** Lays graded parts out on the tray: assemblies, resting faces and packing. */
@NonNullByDefault
package org.ombre.core.internal.tray;

import org.eclipse.jdt.annotation.NonNullByDefault;
