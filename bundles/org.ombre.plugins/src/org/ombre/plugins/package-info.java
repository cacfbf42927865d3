/** Installing and removing plug-ins without the workbench. */
@NonNullByDefault
package org.ombre.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
