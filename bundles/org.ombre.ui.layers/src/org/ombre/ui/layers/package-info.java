/** The layer page, and what plug-ins add to it through {@code org.ombre.ui.layers.additions}. */
@NonNullByDefault
package org.ombre.ui.layers;

import org.eclipse.jdt.annotation.NonNullByDefault;
