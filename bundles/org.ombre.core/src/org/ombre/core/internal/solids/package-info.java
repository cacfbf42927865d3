/** Keeping repaired and merged solids between commands. */
@NonNullByDefault
package org.ombre.core.internal.solids;

import org.eclipse.jdt.annotation.NonNullByDefault;
