/** Correcting fields by a table of measured test bars. */
@NonNullByDefault
package org.ombre.core.internal.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
