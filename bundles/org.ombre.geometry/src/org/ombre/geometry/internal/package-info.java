/** The machinery of repair, union and sections. */
@NonNullByDefault
package org.ombre.geometry.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
