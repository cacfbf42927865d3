/** A class that GEF 3.2 uses and JFace no longer has. */
@NonNullByDefault
package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
