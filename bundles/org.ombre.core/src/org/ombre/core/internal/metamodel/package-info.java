/** The service through which evaluation reads extensions. */
@NonNullByDefault
package org.ombre.core.internal.metamodel;

import org.eclipse.jdt.annotation.NonNullByDefault;
