/**
 * Every change to a design, as an {@link org.ombre.core.edit.Edit}. The workbench runs one as a step that can be undone,
 * and the command line runs them on an {@link org.ombre.core.edit.EditedFile} and saves it.
 *
 * @since 1.2
 */
@NonNullByDefault
package org.ombre.core.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
