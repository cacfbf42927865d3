/** Horizontal sections of parts as exact curves, where their files have them. */
@NonNullByDefault
package org.ombre.core.section;

import org.eclipse.jdt.annotation.NonNullByDefault;
