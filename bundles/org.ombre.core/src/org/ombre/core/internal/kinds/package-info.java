/** What evaluating a design needs to know of its extensions, without depending on the package that reads them. */
@NonNullByDefault
package org.ombre.core.internal.kinds;

import org.eclipse.jdt.annotation.NonNullByDefault;
