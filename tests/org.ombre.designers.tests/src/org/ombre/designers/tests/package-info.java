/** Tests of the designers, of faces and of amounts by material. */
@NonNullByDefault
package org.ombre.designers.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
