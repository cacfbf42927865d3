/** Sampling boxes and fields at points that are the same in every run. */
@NonNullByDefault
package org.ombre.core.internal.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
