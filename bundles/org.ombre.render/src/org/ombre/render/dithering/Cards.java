package org.ombre.render.dithering;

import java.util.List;
import java.util.stream.IntStream;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.render.Sheet;
import org.ombre.render.Theme;

/** Draws a comparison. */
final class Cards {
    private static final int TILE = 132;
    private static final int GAP = 8;
    private static final int MARGIN = 14;
    private static final int HEADING = 32;
    private static final int CAPTION = 17;
    private static final int WIDTH = 2 * TILE + GAP + MARGIN;
    private static final int HEIGHT = HEADING + 2 * (TILE + CAPTION) + MARGIN;
    private static final int TOP = 30;
    /** The papers' black and white first. */
    private static final int[] TINTS = {0x22262c, 0xf1f1ee, 0xe4572e, 0x2e86de, 0xf2c14e, 0x3fa34d, 0x9b59b6, 0x17bebb};
    /** No material's RMS error can be more. */
    private static final double FULL_SCALE = 0.5;

    private final DitherComparison comparison;
    private final Theme theme;
    /** The side of a section, in mm. */
    private final double side;

    Cards(DitherComparison comparison, Theme theme) {
        this.comparison = comparison;
        this.theme = theme;
        Box block = comparison.trials().get(0).block().grid().bounds();
        side = Math.min(
                12 * Block.coarsest(comparison.pitch()),
                Math.min(block.size(0), Math.min(block.size(1), block.size(2))));
    }

    Sheet draw(int room, double scale) {
        int count = comparison.trials().size();
        int across = Math.max(1, Math.min(count, (room - MARGIN) / WIDTH));
        Sheet sheet = new Sheet(MARGIN + across * WIDTH, TOP + (count + across - 1) / across * HEIGHT, scale, theme);
        sheet.text(
                comparison.title() + "; sections " + Numbers.rounded(side, 2) + " mm wide",
                MARGIN,
                19,
                8,
                across * WIDTH - MARGIN,
                theme.ink());
        for (int index = 0; index < count; index++) {
            card(sheet, comparison.trials().get(index), MARGIN + index % across * WIDTH, TOP + index / across * HEIGHT);
        }
        return sheet;
    }

    private void card(Sheet sheet, Trial trial, int left, int top) {
        sheet.text(trial.candidate().toString(), left, top + 12, 10, WIDTH - MARGIN, theme.accent());
        sheet.text(
                "error " + trial.errorText() + ", prints " + trial.printedText(),
                left,
                top + 28,
                8.5,
                WIDTH - MARGIN,
                theme.ink());
        List<String> captions = List.of("x-y, a layer", "spectrum, 1/mm", "x-z", "y-z");
        for (int tile = 0; tile < 4; tile++) {
            int x = left + tile % 2 * (TILE + GAP);
            int y = top + HEADING + tile / 2 * (TILE + CAPTION) + CAPTION;
            if (tile == 1) {
                spectrum(sheet, trial.spectrum(), x, y);
            } else {
                section(sheet, trial.block(), tile == 3 ? 1 : 0, tile == 0 ? 1 : 2, x, y);
            }
            sheet.text(captions.get(tile), x, y - 4, 7, TILE, theme.ink());
        }
    }

    /** From the middle of the block, where error diffusion has settled. */
    private void section(Sheet sheet, Block block, int right, int up, int x, int y) {
        int[] at = {block.size(0) / 2, block.size(1) / 2, block.size(2) / 2};
        sheet.paint(x, y, TILE, TILE, (u, v) -> {
            at[right] = index(block, right, u);
            at[up] = index(block, up, 1 - v);
            return TINTS[Math.floorMod(block.material(at[0], at[1], at[2]), TINTS.length)];
        });
    }

    private int index(Block block, int axis, double share) {
        return Math.max(0, Math.min(block.size(axis) - 1, (int)
                (block.size(axis) / 2 + (share - 0.5) * side / block.grid().pitch(axis))));
    }

    /** Bars on a square-root scale, so that faint long waves show, over the share of each that the error counts. */
    private void spectrum(Sheet sheet, Spectrum spectrum, int x, int y) {
        int height = TILE - CAPTION;
        double[] bars = IntStream.range(0, Spectrum.BANDS)
                .mapToDouble(band -> Math.sqrt(spectrum.amplitude(band) / FULL_SCALE))
                .toArray();
        double[] counted = IntStream.range(0, TILE)
                .mapToDouble(at -> spectrum.response(spectrum.frequency((at + 0.5) / TILE)))
                .toArray();
        int shade = theme == Theme.DARK ? 0x3a404a : 0xe2e6ec;
        sheet.paint(
                x,
                y,
                TILE,
                height,
                (u, v) -> 1 - v < bars[(int) (u * bars.length)]
                        ? theme.accent()
                        : 1 - v < counted[(int) (u * TILE)] ? shade : theme.background());
        for (int power = -7; power <= 6; power++) {
            for (double tick : new double[] {Math.pow(10, power), 3 * Math.pow(10, power)}) {
                double along = spectrum.share(tick) * TILE;
                if (along > 0 && along < TILE - 10) {
                    sheet.line(x + along, y + height, x + along, y + height + 3, theme.ink());
                    sheet.text(Numbers.rounded(tick, 1), x + along - 2, y + height + 12, 6.5, 30, theme.ink());
                }
            }
        }
    }
}
