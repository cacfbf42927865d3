/** Representations that are saved with a design, and what they cost. */
@NonNullByDefault
package org.ombre.core.storage;

import org.eclipse.jdt.annotation.NonNullByDefault;
