/** The methods behind the fills and the sub-regions. */
@NonNullByDefault
package org.ombre.toolpaths.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
