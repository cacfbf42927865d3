/** The registry of contributions, and the settings that they declare. */
@NonNullByDefault
package org.ombre.core.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
