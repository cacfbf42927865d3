/** The representation that approximates nothing. */
@NonNullByDefault
package org.ombre.representations.exact.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
