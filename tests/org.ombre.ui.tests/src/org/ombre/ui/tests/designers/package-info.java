/** Tests of the workbench's tools for designers. */
@NonNullByDefault
package org.ombre.ui.tests.designers;

import org.eclipse.jdt.annotation.NonNullByDefault;
