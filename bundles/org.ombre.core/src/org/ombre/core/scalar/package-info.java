/** What designers and kinds of scalar declare for editors: the scale of their stops, and their handles. */
@NonNullByDefault
package org.ombre.core.scalar;

import org.eclipse.jdt.annotation.NonNullByDefault;
