/** Test bars, and correcting jobs by what was measured on them. */
@NonNullByDefault
package org.ombre.core.calibration;

import org.eclipse.jdt.annotation.NonNullByDefault;
