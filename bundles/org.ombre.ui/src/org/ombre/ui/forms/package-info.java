/** Forms with units and validation, for property sections, wizards and dialogs. */
@NonNullByDefault
package org.ombre.ui.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
