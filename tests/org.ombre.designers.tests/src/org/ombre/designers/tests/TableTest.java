package org.ombre.designers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.InputException;
import org.ombre.core.io.Table;

class TableTest extends OnBench {
    private static final double[] VALUES = {-1.5, 1234.25};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,Value\n1,-1.5\n2,1234.25",
                "\uFEFF\"X\" , \"VALUE (MPa)\"\r\n1 , -1.5,\r\n,,\r\n2 , \"1,234.25\",\r\n",
                "sep=;\nRun 3;2024\n\nx;value\n[mm];[MPa]\n1;-1,5\n2;1.234,25\n",
                "Results, by node\nx\tvalue\nmm\tMPa\n1\t\u22121,5\n2\t1 234,25\n",
                "% Model: bar\n% x    value (K)\n  1  -1.5D0\n# halfway\n  2  1.23425E+03\n",
                "x value\n1 -1,5\n2 1234,25\n",
                "x,value\r1,\"-1,5\"\rx,value\r2,\"1234,25\"\r",
                "x,\"value\n(MPa)\",note\n1,-1.5,\"a, \"\"b\"\"\"\n2,1234.25\n"
            })
    void readsTablesAsPeopleSaveThem(String text) {
        Table table = Table.read(bench.write("table.csv", text));
        assertArrayEquals(new double[] {1, 2}, table.numbers(table.requireColumn("x")));
        assertArrayEquals(VALUES, table.numbers(table.requireColumn("value")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void readsAnyUsualEncoding(String charset) throws IOException {
        Table table =
                Table.read(Files.writeString(bench.file(), "x;Härte\n1;-1,5\n2;1234,25\n", Charset.forName(charset)));
        assertArrayEquals(VALUES, table.numbers(table.requireColumn("HÄRTE")));
    }

    @Test
    void aSpreadsheetErrorIsNoComment() {
        Table table = Table.read(bench.write("table.csv", "x,v\n1,2\n#DIV/0!,3\n#N/A,4\n2,5\n"));
        assertEquals(4, table.rowCount());
        assertThrows(InputException.class, () -> table.numbers(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x\t v/1\t1,234/2\t5,678|could be 1234 or 1.234",
                "x;v/1;1.5/2;2,5/3;3.5|line 3, column 'v'",
                "x,v/1,2.5/2,3,5|line 3: it has 3 cells",
                "x,v,w/1,,3/2,5,6/3,4,5|line 2, column 'v': the cell is empty",
                "x,v/1,2O/2,5/3,4|line 2, column 'v': '2O' is not a number",
                "x,v/a,b|no row of numbers"
            })
    void refusesWhatIsDoubtful(String text, String message) {
        Path file = bench.write("table.csv", text.replace('/', '\n'));
        String found = String.valueOf(
                assertThrows(InputException.class, () -> Table.read(file).numbers(1))
                        .getMessage());
        assertTrue(found.contains(message) && found.contains("table.csv"), found);
    }
}
