package org.ombre.machines.alpha.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.InputException;
import org.ombre.machines.alpha.internal.Simulator;

/** Version 1 of the instruction file, as {@code docs/reference/alpha.md} gives it. */
class FileFormatTest {
    private static final String HEADER = "4f4d4252414c5048 01" + " 0000000000000000".repeat(3)
            + " 7b14ae47e17a843f 000000000000d03f 000000000000d03f" // 0.01, 0.25, 0.25
            + " 18 02 01 00 03 04 08" // 24 x 2 x 1 PELs, layer 0, runs of 3, 8 patterns of 4
            + " 01 01 41 02 0100 0101"; // Material A on two nozzles
    /** A pass at row 0; nozzle 1 loads 0101 into slot 2 and prints PELs 1 to 19 with it, steered down by 8. */
    private static final String BODY = "0100 02010205 0301 04f8 820113";

    @Test
    void sampleIsRead() {
        List<String> runs = new ArrayList<>();
        new Simulator(file(BODY))
                .run(
                        (material, row, from, to, deflection) ->
                                runs.add(material + " " + row + " " + from + "-" + to + " " + deflection),
                        false);
        assertEquals(List.of("0 1 1-3 -8", "0 1 6-9 -8", "0 1 12-15 -8", "0 1 18-20 -8"), runs);
    }

    @ParameterizedTest
    @CsvSource({
        "0100 0301 820113,holds no pattern",
        "0100 02010805,a slot is 8",
        "0100 0301 02010205,not at the start of a pass",
        "0100 02010205 0301 820118,a length is 24",
        "0101 0301,off the grid",
        "0100 07,no instruction 7",
        "0100 0301 0411,half a row"
    })
    void whatTheMachineCouldNotRunIsRefused(String body, String cause) {
        String message =
                assertThrows(InputException.class, () -> Printed.of(file(body))).getMessage();
        assertTrue(message.startsWith("at byte ") && message.contains(cause), message);
    }

    @Test
    void everyCutAndEveryFlippedBitIsRefused() {
        byte[] sample = file(BODY);
        for (int at = 0; at < 8 * sample.length; at++) {
            byte[] flipped = sample.clone();
            flipped[at / 8] ^= 1 << at % 8;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(sample, at / 8))) {
                assertThrows(
                        InputException.class,
                        () -> new Simulator(damaged).run((material, row, from, to, deflection) -> {}, false));
            }
        }
    }

    private static byte[] file(String body) {
        byte[] content = HexFormat.of().parseHex((HEADER + body + "00").replace(" ", ""));
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return ByteBuffer.allocate(content.length + 4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(content)
                .putInt((int) checksum.getValue())
                .array();
    }
}
