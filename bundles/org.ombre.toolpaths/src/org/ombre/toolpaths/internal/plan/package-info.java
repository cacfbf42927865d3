/** A job's record of what its files lay, and the comparison of files with it. */
@NonNullByDefault
package org.ombre.toolpaths.internal.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
