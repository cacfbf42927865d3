package org.ombre.machines.raster.internal;

import org.ombre.core.InputException;

/** PNG's line filters. Ombre writes none, but a slice that another program has saved again has them. */
final class PngFilters {
    private PngFilters() {}

    /** @param line the filter's number, then the bytes; so is {@code above}, already unfiltered */
    static void undo(byte[] line, byte[] above, int pixelBytes) {
        int filter = line[0];
        for (int at = 1; at < line.length && filter != 0; at++) {
            int left = at > pixelBytes ? line[at - pixelBytes] & 0xff : 0;
            int up = above[at] & 0xff;
            line[at] += (byte)
                    switch (filter) {
                        case 1 -> left;
                        case 2 -> up;
                        case 3 -> (left + up) / 2;
                        case 4 -> paeth(left, up, at > pixelBytes ? above[at - pixelBytes] & 0xff : 0);
                        default -> throw new InputException("a row has the unknown filter " + filter);
                    };
        }
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        return fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner;
    }
}
