/** The Common Layer Interface 2.0, and this project's graded form of it. */
@NonNullByDefault
package org.ombre.toolpaths.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
