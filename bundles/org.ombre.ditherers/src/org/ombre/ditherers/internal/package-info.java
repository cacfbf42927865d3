/** The built-in ways to turn fractions into drops. */
@NonNullByDefault
package org.ombre.ditherers.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
