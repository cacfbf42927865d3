/** A class that GEF 3.2 uses and the workbench no longer has. */
@NonNullByDefault
package org.eclipse.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
