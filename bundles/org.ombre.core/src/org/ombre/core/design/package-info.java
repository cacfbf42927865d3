/**
 * A design as plug-ins meet it: opening, checking and evaluating it, and the interfaces of designers, representations and
 * exporters. Operations that change a design belong in {@code core.edit}, and its file format in {@code core.internal.xmi}.
 */
@NonNullByDefault
package org.ombre.core.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
