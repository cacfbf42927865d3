/**
 * The composition of a design at given points.
 *
 * @since 1.2
 */
@NonNullByDefault
package org.ombre.core.probe;

import org.eclipse.jdt.annotation.NonNullByDefault;
