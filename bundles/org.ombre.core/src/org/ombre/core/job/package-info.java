/** Building a design for a machine. */
@NonNullByDefault
package org.ombre.core.job;

import org.eclipse.jdt.annotation.NonNullByDefault;
