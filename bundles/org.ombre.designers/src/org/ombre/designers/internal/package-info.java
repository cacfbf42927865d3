/** The built-in ways to say how material varies. */
@NonNullByDefault
package org.ombre.designers.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
