/** What the lowest of core's packages share, and clients do not see. It imports no other package of core. */
@NonNullByDefault
package org.ombre.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
