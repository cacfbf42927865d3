/** Fixtures that the test bundles share. */
@NonNullByDefault
package org.ombre.testing;

import org.eclipse.jdt.annotation.NonNullByDefault;
