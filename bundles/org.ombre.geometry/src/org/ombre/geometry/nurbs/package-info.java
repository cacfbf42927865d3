/** Exact curves, the closed profiles that they form, and the rays that hatch those. */
@NonNullByDefault
package org.ombre.geometry.nurbs;

import org.eclipse.jdt.annotation.NonNullByDefault;
