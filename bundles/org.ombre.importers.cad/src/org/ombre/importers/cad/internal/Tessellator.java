package org.ombre.importers.cad.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;
import org.ombre.core.io.TextFiles;
import org.ombre.gmsh.CadSolid;
import org.ombre.gmsh.Gmsh;
import org.ombre.gmsh.MshFile;

/**
 * Turns one CAD file into triangles within a chord tolerance.
 *
 * <p>Gmsh sizes triangles by angle, not by chord error, and is slow when they are many. So it is asked for few, but
 * curved ones, with a node on the true surface in the middle of each edge; the {@link Refiner} then splits those just
 * where they bulge. If the file has no solids, its faces are sewn, across wider and wider gaps until they close.
 */
final class Tessellator {
    /** Beyond this diagonal, the tolerance grows with the part. */
    private static final double LARGE_MM = 500;
    /** Below this diagonal, it shrinks with the part, which keeps the volume of small parts right. */
    private static final double SMALL_MM = 40;

    /** As a share of the diagonal. */
    private static final double FIRST_GAP = 1e-5;

    private static final String FACTS = "facts.txt";
    private static final String MESH = "out.msh";

    /**
     * A parabola through three points of an arc of angle a and radius r is off by r a^4 / 512. That may use a quarter
     * of the tolerance, on the longest edges, whose length r a is a twelfth of the diagonal.
     */
    private static final String SCRIPT = """
            solids() = Volume{:};
            BoundingBox;
            diagonal = General.BoundingBoxSize;
            Printf("%.17g", diagonal) > "facts.txt";
            If (#solids() > 0)
              For i In {0 : #solids() - 1}
                Printf(StrCat(Sprintf("%.0f ", solids(i)), Volume{solids(i)})) >> "facts.txt";
              EndFor
              angle = (128 * tolerance * Max(Min(1, diagonal / small), diagonal / large) / (diagonal / 12)) ^ (1 / 3);
              Mesh.MeshSizeFromCurvature = Max(16, Ceil(2 * Pi / angle));
              Mesh.MeshSizeMin = diagonal / 400;
              Mesh.MeshSizeMax = diagonal / 12;
              Mesh.MeshSizeExtendFromBoundary = 0;
              Mesh.MinimumCirclePoints = 12;
              Mesh.LcIntegrationPrecision = 1e-5;
              Mesh.ElementOrder = 2;
              Mesh 2;
              Mesh.MshFileVersion = 4.1;
              Mesh.Binary = 1;
              Save "out.msh";
            EndIf
            """;

    private final Gmsh gmsh;
    private final CadSolid source;
    private final Survey survey;
    private final double tolerance;
    private final Work work;

    /** One run of Gmsh; without shells if it found no solid. */
    private record Attempt(
            double sewing,
            double diagonal,
            Map<Integer, String> labels,
            Optional<Shells> shells,
            Optional<String> failure) {
        boolean isClosed() {
            return shells.isPresent() && shells.get().isClosed();
        }
    }

    Tessellator(Gmsh gmsh, CadSolid source, Survey survey, double tolerance, Work work) {
        this.gmsh = gmsh;
        this.source = source;
        this.survey = survey;
        this.tolerance = tolerance;
        this.work = work;
    }

    Tessellation run() throws IOException {
        work.begin("Meshing the CAD model", IProgressMonitor.UNKNOWN);
        Attempt plain = attempt(0);
        Attempt best = plain;
        if (plain.labels.isEmpty() && plain.diagonal > 0 && plain.failure.isEmpty()) {
            double gap = FIRST_GAP * plain.diagonal;
            double[] gaps = {gap, CadSolid.EXACT_SEWING, 10 * gap, 100 * gap};
            for (int step = 0; step < gaps.length && !best.isClosed(); step++) {
                Attempt sewn = attempt(gaps[step]);
                best = sewn.isClosed() || best.shells.isEmpty() ? sewn : best;
            }
        }
        if (best.shells.isEmpty()) {
            throw new InputException(
                    best.failure
                            .map(words ->
                                    "the model cannot be read or meshed; check it in its CAD program and export it again. "
                                            + words)
                            .orElse(
                                    "the file holds no solid, and no faces that can be sewn into one; export the solid model, with exact rather than tessellated faces"));
        }
        return finished(best, best.shells.get());
    }

    private Attempt attempt(double sewing) throws IOException {
        Files.deleteIfExists(gmsh.file(MESH));
        Files.write(gmsh.file(FACTS), new byte[0]);
        String load = new CadSolid(source.file(), source.format(), source.checksum(), sewing, List.of()).stage(gmsh);
        Optional<String> failure = gmsh.attempt(load + "tolerance = " + Gmsh.number(tolerance) + "; small = " + SMALL_MM
                + "; large = " + LARGE_MM + ";\n" + SCRIPT);
        List<String> facts =
                TextFiles.decode(Files.readAllBytes(gmsh.file(FACTS))).lines().toList();
        Map<Integer, String> labels = new HashMap<>();
        facts.stream()
                .skip(1)
                .filter(line -> line.matches("(?s)\\d{1,9} .*"))
                .map(line -> line.split(" ", 2))
                .forEach(words -> labels.putIfAbsent(Integer.valueOf(words[0]), words[1]));
        Optional<Shells> shells = Optional.empty();
        if (Files.exists(gmsh.file(MESH))) {
            shells = Optional.of(new Shells(MshFile.read(gmsh.file(MESH), work), sewing > 0, work))
                    .filter(found -> !found.all().isEmpty());
        }
        return new Attempt(sewing, facts.isEmpty() ? 0 : Numbers.parse(facts.get(0)), labels, shells, failure);
    }

    private Tessellation finished(Attempt attempt, Shells shells) {
        // The kernel's box can be far too large around free-form faces, so the mesh's is taken.
        double diagonal = shells.bounds().diagonal();
        Refiner refiner = new Refiner(
                shells.msh(), tolerance * Math.max(Math.min(1, diagonal / SMALL_MM), diagonal / LARGE_MM), work);
        List<List<Integer>> volumes = shells.bodies();
        Map<Integer, Integer> bodies = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (List<Integer> tags : volumes) {
            int body = names.size();
            tags.forEach(tag -> bodies.put(tag, body));
            String own = survey.bodyNames().size() == volumes.size()
                    ? survey.bodyNames().get(body)
                    : "";
            names.add(PlainText.line(own.isBlank() ? productName(attempt.labels.getOrDefault(tags.get(0), "")) : own));
        }
        for (Shell shell : shells.all()) {
            shell.triangles().forEach(triangle -> refiner.add(triangle, bodies.get(shell.volume())));
        }
        List<String> warnings = new ArrayList<>();
        if (survey.mixed() || shells.hasStrayFaces()) {
            warnings.add("surfaces that belong to no solid were left out");
        }
        if (attempt.sewing > 2 * FIRST_GAP * diagonal + tolerance) {
            warnings.add("loose faces were sewn across gaps of up to " + Numbers.rounded(attempt.sewing, 2) + " mm");
        }
        if (!shells.emptyFaces().isEmpty()) {
            warnings.add(shells.emptyFaces().size() + " of the CAD faces could not be meshed");
        }
        attempt.failure.ifPresent(words -> warnings.add("the model has faults, so check the result. " + words));
        return new Tessellation(refiner.build(), names, volumes, attempt.sewing, warnings);
    }

    /** The last real name in a path such as {@code Shapes/pump/rotor/=>[0:1:1:3]/SOLID}. A slash between digits is a fraction. */
    private static String productName(String label) {
        return Stream.of(label.split("(?<!\\d)/|/(?!\\d)"))
                .skip(1)
                .map(String::strip)
                .filter(name ->
                        !name.matches("|SOLID|COMPOUND|COMPSOLID|SHELL|ASSEMBLY|=>.*|Open CASCADE \\w+ translator.*"))
                .reduce((outer, inner) -> inner)
                .orElse("");
    }
}
