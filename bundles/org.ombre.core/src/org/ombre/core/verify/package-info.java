/** Reading a job's files back, and comparing what they deposit with the design. */
@NonNullByDefault
package org.ombre.core.verify;

import org.eclipse.jdt.annotation.NonNullByDefault;
