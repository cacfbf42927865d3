/** Tests of exact sections and of the laser machines. */
@NonNullByDefault
package org.ombre.machines.laser.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
