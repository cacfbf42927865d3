/** What pages, views and commands of the workbench build on: the open design and background work. */
@NonNullByDefault
package org.ombre.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
