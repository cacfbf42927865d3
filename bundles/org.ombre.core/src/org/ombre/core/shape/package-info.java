/** From a file to a repaired, placed solid. */
@NonNullByDefault
package org.ombre.core.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
