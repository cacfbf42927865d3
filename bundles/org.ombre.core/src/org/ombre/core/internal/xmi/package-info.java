/** The file format: reading and writing the XMI of designs and extensions, without evaluating anything. */
@NonNullByDefault
package org.ombre.core.internal.xmi;

import org.eclipse.jdt.annotation.NonNullByDefault;
