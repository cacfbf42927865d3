/** Tests of the 3D page. */
@NonNullByDefault
package org.ombre.ui.tests.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
