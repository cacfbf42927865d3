/** Designs: their files, their checks, and their evaluation into shapes and fields. */
@NonNullByDefault
package org.ombre.core.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
