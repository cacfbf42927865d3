/** Tests that any machine or ditherer must pass, for those who write one. */
@NonNullByDefault
package org.ombre.conformance;

import org.eclipse.jdt.annotation.NonNullByDefault;
