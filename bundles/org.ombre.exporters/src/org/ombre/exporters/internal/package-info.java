/** Files for analysis tools and other design programs. */
@NonNullByDefault
package org.ombre.exporters.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
