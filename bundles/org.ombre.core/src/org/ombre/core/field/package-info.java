/** Fields: volume fractions and scalars at any point, and row by row on a grid. */
@NonNullByDefault
package org.ombre.core.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
