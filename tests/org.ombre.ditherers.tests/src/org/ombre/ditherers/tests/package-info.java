/** Tests of the ditherers and of their comparison. */
@NonNullByDefault
package org.ombre.ditherers.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
