/**
 * What a command of {@code ombre} needs. Commands are contributed to the extension point {@code org.ombre.cli.commands}.
 *
 * @since 1.2
 */
@NonNullByDefault
package org.ombre.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
