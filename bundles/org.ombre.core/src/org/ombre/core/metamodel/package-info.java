/** The user's extensions of the metamodel, and the values that elements of a design hold for them. */
@NonNullByDefault
package org.ombre.core.metamodel;

import org.eclipse.jdt.annotation.NonNullByDefault;
