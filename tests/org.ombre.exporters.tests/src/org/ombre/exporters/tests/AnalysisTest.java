package org.ombre.exporters.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ombre.core.design.DesignFiles;
import org.ombre.model.Design;
import org.ombre.model.Property;
import org.ombre.testing.Cli;
import org.ombre.testing.Examples;
import org.ombre.testing.Meshes;

class AnalysisTest {
    /** For each file: the least volume of an element, the volume, and the mean of the array Shell. */
    private static final String MEASURE = """
            for name in sys.argv[1:]:
                mesh = meshio.read(name)
                cells = mesh.cells[0].data
                corners = mesh.points[cells]
                volumes = np.linalg.det(corners[:, 1:4] - corners[:, :1]) / 6
                if cells.shape[1] == 10:
                    assert np.allclose(corners[:, 4:], (corners[:, [0, 1, 2, 0, 1, 2]] + corners[:, [1, 2, 0, 3, 3, 3]]) / 2)
                shell = mesh.point_data.get('Shell', np.zeros(len(mesh.points)))
                print(volumes.min(), volumes.sum(), np.average(shell[cells[:, :4]].mean(1), weights=volumes))
            """;

    @TempDir
    Path folder;

    private List<double[]> measure(String... names) throws IOException, InterruptedException {
        return Programs.python(folder, MEASURE, names)
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    /** 40 × 4 × 4 mm, all Shell at x = 0 and all Core at the other end. */
    private Path bar() {
        Path part = Meshes.writeStl(Meshes.box(0, 0, 0, 40, 4, 4), folder.resolve("bar.stl"));
        return Cli.newDesign(
                folder,
                part,
                "Shell,Core",
                "--grade",
                "x",
                "--stop",
                "0=100:0",
                "--stop",
                "40=0:100",
                "--property",
                "Shell:modulus=200000",
                "--property",
                "Core:modulus=50000",
                "--density",
                "Shell=8",
                "--density",
                "Core=2");
    }

    @Test
    void meshioReadsTheTubeAtDefaultSettings() throws IOException, InterruptedException {
        Cli.succeed("export", Examples.design("tube"), "-o", folder.resolve("tube.vtu"));

        double[] found = measure("tube.vtu").get(0);

        // The section is a rectangle, whose points at depth d lie on a perimeter of 44 − 8d around the mean radius.
        double mean = IntStream.range(0, 1000)
                .mapToDouble(step -> (step + 0.5) / 200)
                .map(depth -> Examples.tubeFraction(depth) * (44 - 8 * depth) / 200 / 120)
                .sum();
        assertTrue(found[0] > 0);
        assertEquals(Examples.TUBE_VOLUME, found[1], 0.01 * Examples.TUBE_VOLUME);
        assertEquals(mean, found[2], 0.01);
    }

    @Test
    void meshioReadsEveryFormatAndDegree() throws IOException, InterruptedException {
        Path design = bar();
        List<String> names = new ArrayList<>();
        for (String name : List.of("a.vtu", "a.inp", "4.1.msh", "2.2.msh")) {
            for (int degree = 1; degree <= 2; degree++) {
                names.add(degree + "-" + name);
                String extra = name.endsWith("msh") ? "version=" + name.substring(0, 3) : "mesher=lattice";
                Cli.succeed(
                        "export",
                        design,
                        "-o",
                        folder.resolve(degree + "-" + name),
                        "--set",
                        "size=2",
                        "--set",
                        "degree=" + degree,
                        "--set",
                        extra);
            }
        }

        List<double[]> found = measure(names.toArray(String[]::new));

        for (int at = 0; at < names.size(); at++) {
            assertArrayEquals(
                    new double[] {8.0 / 6, 640, names.get(at).endsWith("inp") ? 0 : 0.5},
                    found.get(at),
                    1e-6,
                    names.get(at));
        }
    }

    @Test
    void readsWhatMeshioWrites() throws IOException, InterruptedException {
        Cli.succeed("export", bar(), "-o", folder.resolve("bar.vtu"), "--set", "size=2", "--set", "degree=2");
        Programs.python(folder, """
                mesh = meshio.read('bar.vtu')
                meshio.vtu.write('text.vtu', mesh, binary=False)
                meshio.vtu.write('plain.vtu', mesh, compression=None)
                meshio.vtu.write('packed.vtu', mesh, compression='zlib', header_type='UInt32')
                mesh.point_data = {name: values.astype(float) for name, values in mesh.point_data.items()}
                meshio.gmsh.write('new.msh', mesh, '4.1', binary=True)
                meshio.gmsh.write('old.msh', mesh, '2.2', binary=True)
                """);

        for (String name : List.of("text.vtu", "plain.vtu", "packed.vtu", "new.msh", "old.msh")) {
            Path design = folder.resolve("again.fgm");
            Cli.succeed("new", folder.resolve(name), "-o", design);
            assertEquals(0.75, RoundTripTest.probe(design, "Shell", 10, 1, 1), 1e-6, name);
        }
    }

    @ParameterizedTest
    @CsvSource({"voigt, 1, mesher=auto", "reuss, 2, size=2"})
    void calculixStretchesTheBarAsTheClosedFormSays(String rule, int degree, String setting)
            throws IOException, InterruptedException {
        Cli.succeed(
                "export",
                bar(),
                "-o",
                folder.resolve("bar.inp"),
                "--set",
                "rule=" + rule,
                "--set",
                "degree=" + degree,
                "--set",
                setting);
        // The end is pulled 0.01 mm and the reaction is read, which needs no sharing of a load among nodes.
        Files.writeString(folder.resolve("job.inp"), """
                *INCLUDE, INPUT=bar.inp
                *BOUNDARY
                XMIN, 1, 1
                YMIN, 2, 2
                ZMIN, 3, 3
                *STEP
                *STATIC
                *BOUNDARY
                XMAX, 1, 1, 0.01
                *NODE PRINT, NSET=XMAX, TOTALS=ONLY
                RF
                *END STEP
                """);

        Programs.run(folder, "/usr/bin/ccx", "job");

        String[] words = Files.readString(folder.resolve("job.dat")).strip().split("\\s+");
        double stress = Double.parseDouble(words[words.length - 3]) / 16;
        double meanCompliance = rule.equals("voigt") ? Math.log(4) / 150_000 : (1 / 200_000.0 + 1 / 50_000.0) / 2;

        assertEquals(0.01, stress * 40 * meanCompliance, 0.03 * 0.01);
    }

    @Test
    void propertiesAreMixedInTheDecksUnits() throws IOException {
        Path file = bar();
        Design design = DesignFiles.load(file);
        Property modulus = design.getMaterials().get(0).getProperties().get(0);
        modulus.setValue(200);
        modulus.setUnit("GPa");
        DesignFiles.save(design, file);

        Cli export = Cli.succeed("export", file, "-o", folder.resolve("bar.inp"), "--set", "bins=1", "--set", "size=4");

        assertTrue(Files.readString(folder.resolve("bar.inp")).contains("*ELASTIC\n125000.0, 0.3\n*DENSITY\n5.0E-9\n"));
        assertTrue(export.err().contains("material 'Core': property 'modulus' has no unit"), export.err());
    }

    @Test
    void imageDataHoldsEachVoxelsFractions() throws IOException, InterruptedException {
        Cli.succeed("export", Examples.design("tube"), "-o", folder.resolve("tube.vti"), "--set", "pitch=0.5,1,0.25");

        String[] found = Programs.python(folder, """
                import base64, zlib, xml.etree.ElementTree as xml
                def read(array):
                    text = array.text.strip()
                    blocks = np.frombuffer(base64.b64decode(text[:12])[:8], '<u8')[0]
                    length = -(-8 * (3 + int(blocks)) // 3) * 4
                    ends = np.cumsum(np.frombuffer(base64.b64decode(text[:length]), '<i8')[3:])
                    data = base64.b64decode(text[length:])
                    raw = b''.join(zlib.decompress(data[a:b]) for a, b in zip([0, *ends], ends))
                    return np.frombuffer(raw, array.get('type').lower()).reshape(48, 40, 80)
                image = xml.parse('tube.vti').find('ImageData')
                assert image.get('WholeExtent') == '0 80 0 40 0 48'
                arrays = {each.get('Name'): read(each) for each in image.iter('DataArray')}
                assert np.allclose(arrays['Shell'] + arrays['Core'], arrays['inside'], atol=1e-5)
                print(arrays['inside'].sum() / 8, arrays['Shell'][20, 20, 5])
                """).split(" ");

        assertEquals(Examples.TUBE_VOLUME, Double.parseDouble(found[0]), 0.01 * Examples.TUBE_VOLUME);
        assertEquals(Examples.tubeFraction(Examples.tubeDepth(-17.25, 0.5, 5.125)), Double.parseDouble(found[1]), 0.01);
    }
}
