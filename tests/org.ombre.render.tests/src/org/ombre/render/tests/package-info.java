/** Tests of the pictures against closed forms. */
@NonNullByDefault
package org.ombre.render.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
