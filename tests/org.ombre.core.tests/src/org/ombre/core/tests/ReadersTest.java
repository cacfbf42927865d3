package org.ombre.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.InputException;
import org.ombre.core.io.Limits;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.TextFiles;
import org.ombre.core.io.Tokens;
import org.ombre.core.io.XmlReader;
import org.ombre.core.io.ZipArchive;

class ReadersTest {
    @TempDir
    Path folder;

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() throws IOException {
        Random random = new Random(1);
        List<String> words = new ArrayList<>();
        for (int count = 0; count < 10_000; count++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            words.add(
                    String.format(Locale.ROOT, "%." + random.nextInt(20) + (random.nextBoolean() ? "e" : "f"), value));
        }
        try (Tokens tokens = new Tokens(new StringReader(String.join("\r\n", words)))) {
            for (String word : words) {
                assertEquals(Double.parseDouble(word), tokens.number(), word);
            }
            assertEquals(words.size(), tokens.line());
            assertFalse(tokens.hasNext());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", ".", "1e", "1.2.3", "1,2.5", "nan", "1e999", "0x10", "1f"})
    void otherWordsAreNoNumbers(String word) throws IOException {
        try (Tokens tokens = new Tokens(new StringReader("\r\r\n\n" + word + " "))) {
            assertEquals(
                    "line 4: expected a number but found '" + word + "'",
                    assertThrows(InputException.class, tokens::number).getMessage());
        }
    }

    @Test
    void endlessWordsAndTagsAreRefused() throws IOException {
        String endless = "a".repeat((int) Limits.TEXT_LENGTH.most() + 100_000);
        try (Tokens tokens = new Tokens(new StringReader(endless))) {
            assertTrue(assertThrows(InputException.class, tokens::word)
                    .getMessage()
                    .contains("limit"));
        }
        InputStream xml = new ByteArrayInputStream(("<a b='" + endless).getBytes(StandardCharsets.UTF_8));
        assertTrue(assertThrows(InputException.class, () -> new XmlReader(xml).close())
                .getMessage()
                .contains("limit"));
    }

    @Test
    void anEndlessLineIsRefusedAndManyShortOnesAreNot() throws IOException {
        int most = (int) Limits.TEXT_LENGTH.most();
        Path file = Files.writeString(
                folder.resolve("lines"), ("a".repeat(1023) + "\n").repeat(most / 1000) + "a".repeat(most + 200_000));
        try (BufferedReader in = TextFiles.open(file)) {
            String message =
                    assertThrows(InputException.class, () -> in.lines().count()).getMessage();
            assertTrue(message.startsWith("line " + (most / 1000 + 1) + ": more than 16,777,216"), message);
        }
    }

    /** Left to itself, the JDK's parser would print an exception's name. */
    @Test
    void aDocumentTypeThatIsCutOffAnywhereIsRefusedInSilence() {
        String start = "<?xml version='1.0'?><!DOCTYPE amf [<!ENTITY a 'b'><!-- c --><!ELEMENT amf ANY>]>";
        PrintStream usual = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            for (int length = start.indexOf("<!"); length <= start.length(); length++) {
                InputStream cut =
                        new ByteArrayInputStream(start.substring(0, length).getBytes(StandardCharsets.UTF_8));
                assertEquals(
                        "line 1: the XML ends too early; it is cut off",
                        assertThrows(InputException.class, () -> new XmlReader(cut).close())
                                .getMessage());
            }
        } finally {
            System.setErr(usual);
        }
        assertEquals("", printed.toString(StandardCharsets.UTF_8));
    }

    @Test
    void whatIsNoNumberIsQuotedShortAndOnOneLine() {
        String message = assertThrows(InputException.class, () -> Numbers.parse("1".repeat(500_000) + "\nx"))
                .getMessage();
        assertEquals("'" + "1".repeat(60) + "...' is not a number", message);
    }

    @ParameterizedTest
    @CsvSource({"16, 1, checksum", "24, 10, stated size", "24, 2000000000, times its size"})
    void anArchiveIsHeldToWhatItStates(int field, int value, String cause) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.putNextEntry(new ZipEntry("a"));
            out.write(new byte[1000]);
        }
        int directory = bytes.toString(StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        byte[] changed = ByteBuffer.wrap(bytes.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(directory + field, value)
                .array();
        try (ZipArchive archive = new ZipArchive(Files.write(folder.resolve("a.zip"), changed))) {
            String message = assertThrows(
                            InputException.class, () -> archive.open("/A").readAllBytes())
                    .getMessage();
            assertTrue(message.contains(cause), message);
        }
    }
}
