package org.ombre.machines.alpha.internal;

import java.util.List;

/**
 * One sweep of the head.
 *
 * @param row that the first nozzle of each bank prints
 * @param lines what each nozzle that is not idle prints
 */
record Pass(int row, List<MaterialisedRow> lines) {
    /** The PELs from the first drop of any nozzle to the last; 0 if there is none. */
    int length() {
        int from = Integer.MAX_VALUE;
        int to = 0;
        for (MaterialisedRow line : lines) {
            if (line.count() > 0) {
                from = Math.min(from, line.from(0));
                to = Math.max(to, line.to(line.count() - 1));
            }
        }
        return Math.max(0, to - from);
    }
}
