/** What the renderer's packages share, and clients do not see. */
@NonNullByDefault
package org.ombre.render.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
