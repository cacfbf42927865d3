/** A small arithmetic language that can do nothing but compute. */
@NonNullByDefault
package org.ombre.core.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
