/** The command line. Each command reads its options, calls the core and prints the result. */
@NonNullByDefault
package org.ombre.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
