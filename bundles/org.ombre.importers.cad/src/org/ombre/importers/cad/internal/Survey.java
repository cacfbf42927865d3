package org.ombre.importers.cad.internal;

import java.util.List;

/**
 * What a look at the text of a CAD file tells, which the kernel does not.
 *
 * @param mixed whether there are loose surfaces beside solids
 * @param bodyNames the solids' own names, in the kernel's order; empty if that order is not known
 */
record Survey(boolean mixed, List<String> bodyNames) {}
