/** The 3D page of the design editor, and its canvas for other pages. For the UI thread only. */
@NonNullByDefault
package org.ombre.ui.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
