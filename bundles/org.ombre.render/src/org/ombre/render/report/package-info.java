/** Pictures and pages of a verification. */
@NonNullByDefault
package org.ombre.render.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
