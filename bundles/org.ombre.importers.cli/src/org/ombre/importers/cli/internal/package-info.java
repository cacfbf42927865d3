/** Reads Common Layer Interface files as parts. */
@NonNullByDefault
package org.ombre.importers.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
