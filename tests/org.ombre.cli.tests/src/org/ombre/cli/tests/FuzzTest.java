package org.ombre.cli.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ombre.core.InputException;
import org.ombre.core.calibration.Calibration;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.formula.Expression;
import org.ombre.core.job.MachineProfile;
import org.ombre.core.storage.StoringRepresentation;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Fuzzer;
import org.ombre.testing.Jobs;
import org.ombre.testing.Meshes;

/** Fuzzes what commands read besides parts. Runs only when asked for: see {@link Fuzzer}. */
class FuzzTest {
    @TempDir
    Path scratch;

    private Path design;

    @BeforeEach
    void makeDesign() {
        assumeTrue(Fuzzer.isAskedFor());
        design = Cli.newDesign(
                scratch,
                Meshes.writeStl(Meshes.cube(4), scratch.resolve("cube.stl")),
                "A,B",
                "--grade",
                "z",
                "--stop",
                "0=1:0",
                "--stop",
                "4=0:1");
    }

    @ParameterizedTest
    @CsvSource({
        "polyjet, pitch-x=0.25, 0001.png",
        "polyjet, pitch-x=0.25, job.json",
        "bitplanes, format=tiff, 0001.tif",
        "bitplanes, format=bmp, 0001.bmp",
        "bitplanes, compression=packbits, 0001.tif",
        "bitplanes, bits=4, 0001.tif",
        "alpha, pitch-x=0.25, 0001.",
        "alpha, pitch-x=0.25, job.json",
        "cli, count=3, .cli",
        "cli, format=binary, .cli",
        "cli, dialect=graded, .cli",
        "cli, count=3, .csv",
        "mixing-extruder, fill=lines, .gcode",
        "mixing-extruder, fill=lines, job.json",
        "tool-changer, fill=lines, .gcode",
        "powder-ded, fill=lines, .ngc",
        "laser-hatch, rule.materials=2, .cli",
        "wire-laser, rule.materials=2, .ngc"
    })
    void aDamagedJobFailsOrIsRefused(String machine, String setting, String name) throws IOException {
        Path job = build("job", machine, "--set", setting);
        Path target = job.resolve(Jobs.checksums(job).keySet().stream()
                .filter(each -> each.contains(name))
                .findFirst()
                .orElseThrow());
        fuzz(target, "verify", design, job);
    }

    @Test
    void recordsOfRanges() throws IOException {
        Path low = build("low", "polyjet", "--layers", "0-1");
        fuzz(
                low.resolve("job.json"),
                "merge",
                low,
                build("high", "polyjet", "--layers", "2-3"),
                "-o",
                scratch.resolve("merged"));
    }

    @Test
    void designs() throws IOException {
        Files.createDirectory(scratch.resolve("parts"));
        Meshes.writeStl(Meshes.cube(1), scratch.resolve("parts/unit cube.stl"));
        Path sample = Files.copy(
                Examples.root().resolve("tests/org.ombre.core.tests/formats/design-1.fgm"),
                scratch.resolve("sample.fgm"));
        fuzz(sample, "probe", sample, -1, 1, 10);
    }

    @Test
    void extensions() throws IOException {
        Path extension = Files.copy(
                Examples.root().resolve("examples/heat-treatment.ecore"), scratch.resolve("heat-treatment.ecore"));
        Path bush = Files.writeString(
                scratch.resolve("bush.fgm"),
                Files.readString(Examples.design("case-hardened-bush")).replaceAll("parts/[^\"]+", "cube.stl"));
        fuzz(extension, "probe", bush, 1, 1, 1);
    }

    /** Unpacked, since the checksum of the packing would catch every change. */
    @ParameterizedTest
    @ValueSource(strings = {"voxels", "tetrahedra"})
    void storedRepresentations(String id) throws IOException {
        byte[] stored = Files.readAllBytes(
                Examples.root().resolve("tests/org.ombre.tetrahedra.tests/samples/stored.corner." + id));
        int start = new String(stored, StandardCharsets.ISO_8859_1).indexOf(0x1f);
        Path bulk = scratch.resolve(id);
        Files.copy(
                new java.util.zip.GZIPInputStream(new ByteArrayInputStream(stored, start, stored.length - start)),
                bulk);
        StoringRepresentation representation =
                (StoringRepresentation) ExtensionPoint.REPRESENTATIONS.get(id).instance();
        Fuzzer.run(bulk, file -> {
            try (java.io.DataInputStream in = new java.io.DataInputStream(Files.newInputStream(file))) {
                representation.read(in);
            } catch (IOException e) {
                throw new InputException("it is damaged", e);
            }
        });
    }

    @Test
    void machineProfiles() throws IOException {
        Fuzzer.run(Examples.root().resolve("tests/org.ombre.core.tests/formats/profile-1.json"), MachineProfile::read);
    }

    @Test
    void tables() throws IOException {
        Path table = Files.writeString(
                scratch.resolve("bars.csv"),
                "# Bars\nmaterial;\"nominal (%)\";measured\n;%;%\nA;25;20,5\nA;50;48\n\nB;75;1.000,0e-1\n");
        Fuzzer.run(table, Calibration::read);
    }

    @Test
    void formulas() throws IOException {
        Path formula =
                Files.writeString(scratch.resolve("formula"), "if(x<2 and not y>=3, 0.5+0.5*sin(pi*x)^2, min(1,-z%3))");
        Fuzzer.run(formula, file -> {
            try {
                Expression.parse(Files.readString(file, StandardCharsets.ISO_8859_1), List.of("x", "y", "z"));
            } catch (InputException e) {
                assertTrue(e.getMessage().lines().count() <= 3, "the cause, the formula and a mark");
            }
        });
    }

    /** The small languages of options and settings. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "--stop | -2.5e0=25%:75",
                "--forbid | A=0.3:0.7,B=0:0.5",
                "--property | A:modulus=2.1e2 GPa",
                "--set | origin=1,2.5,-3",
                "--set | function=t^2; 3*t/(1+2*s)",
                "--set | ditherer.cell=4x2x2",
                "--child | --grade faces --face 1,2 --face-at 1,2,3 --stop '0=1:0' --label 'a b'"
            })
    void options(String option, String value) throws IOException {
        Fuzzer.run(
                Files.writeString(scratch.resolve("value"), value),
                file -> endsPlainly(
                        file,
                        "new",
                        scratch.resolve("cube.stl"),
                        "-o",
                        design,
                        "--materials",
                        "A,B",
                        "--grade",
                        "point",
                        "--stop",
                        "0=1:0",
                        "--stop",
                        "4=0:1",
                        "--set",
                        "profile=function",
                        "--set",
                        "ditherer=matrix",
                        option + "=" + Files.readString(file, StandardCharsets.ISO_8859_1)));
    }

    @Test
    void templates() throws IOException {
        Path job = scratch.resolve("job");
        Fuzzer.run(Files.writeString(scratch.resolve("template"), "M101 P{hopper} (feed)\\nG4 P0.5 Q{rate}"), file -> {
            endsPlainly(
                    file,
                    "build",
                    design,
                    "-o",
                    job,
                    "--machine",
                    "powder-ded",
                    "--set",
                    "layer=2",
                    "--set",
                    "hopper-code=" + Files.readString(file, StandardCharsets.ISO_8859_1));
            endsPlainly(file, "verify", design, job);
        });
    }

    private Path build(String name, String machine, String option, String value) {
        Path job = scratch.resolve(name);
        Cli.succeed("build", design, "-o", job, "--force", "--machine", machine, "--set", "layer=1", option, value);
        return job;
    }

    private static void fuzz(Path target, Object... command) throws IOException {
        Fuzzer.run(target, file -> {
            Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
            endsPlainly(file, command);
        });
    }

    /** A command must end with a verdict or a refusal, and never with the name of an exception. */
    private static void endsPlainly(Path mutant, Object... command) {
        Cli result = Cli.run(command);
        String said = result.out() + result.err();
        assertFalse(
                said.contains("java.lang.") || said.contains("Exception") || said.contains("out of memory"),
                mutant + ": " + said);
    }
}
