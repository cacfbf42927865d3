/** The multi-nozzle binder jet: slices, their encoding as passes, and the simulator. */
@NonNullByDefault
package org.ombre.machines.alpha.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
