/** Reading and writing files and numbers in the same way everywhere, whatever the locale. */
@NonNullByDefault
package org.ombre.core.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
