/** What runs before Equinox, so that the start scripts of all systems stay thin. */
@NonNullByDefault
package org.ombre.launcher.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
