/** What core's packages share, and clients do not see. */
@NonNullByDefault
package org.ombre.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
