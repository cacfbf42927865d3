/** Design rules: what a machine cannot make, found before the build. */
@NonNullByDefault
package org.ombre.core.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
