/** Tests of the ditherer comparison and of the binder jet's panes. */
@NonNullByDefault
package org.ombre.ui.tests.dithering;

import org.eclipse.jdt.annotation.NonNullByDefault;
