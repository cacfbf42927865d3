/** Tests of the multi-nozzle binder jet. */
@NonNullByDefault
package org.ombre.machines.alpha.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
