/** What every operation shares: its errors, its warnings and its progress. */
@NonNullByDefault
package org.ombre.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
