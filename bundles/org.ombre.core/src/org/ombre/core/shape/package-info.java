/** From a file or a primitive to a placed shape, and the geometry behind it. */
@NonNullByDefault
package org.ombre.core.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
