/** Stacks of sections as IGES curves, in and out. */
@NonNullByDefault
package org.ombre.importers.sections.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
