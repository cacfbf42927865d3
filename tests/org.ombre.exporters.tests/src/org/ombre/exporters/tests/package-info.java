/** Tests of the exporters, against other programs and against the importers. */
@NonNullByDefault
package org.ombre.exporters.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
