package org.ombre.importers.cad.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Checksums;
import org.ombre.core.io.Limits;
import org.ombre.core.shape.FileHead;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.LengthUnit;
import org.ombre.gmsh.CadFormat;
import org.ombre.gmsh.CadSections;
import org.ombre.gmsh.CadSolid;
import org.ombre.gmsh.ContentCache;
import org.ombre.gmsh.Gmsh;

/** The way from a CAD file to triangles, by the cache if it can be. */
final class CadImport {
    /** Must change whenever the triangles of a file, or the form in which they are kept, would. */
    private static final String METHOD = "cad-triangles-2";

    private CadImport() {}

    static Imported read(Path file, CadFormat format, Settings settings, Work work) throws IOException {
        if (!format.isSignedBy(new FileHead(file))) {
            throw new InputException(
                    format == CadFormat.STEP
                            ? "line 1: a STEP file starts with ISO-10303-21; and this does not"
                            : "line 1: an IGES file starts with a record marked S in column 73, and this does not; the binary and compressed forms cannot be read");
        }
        Limits.FILE_SIZE.check(Files.size(file));
        double tolerance = settings.number("tolerance");
        CadSolid source = new CadSolid(file.toAbsolutePath(), format, Checksums.of(file), 0, List.of());
        List<String> key = List.of(METHOD, source.checksum(), Double.toString(tolerance), Gmsh.identity());
        Tessellation result = Tessellation.fromBytes(ContentCache.shared().get(key, () -> {
            Survey survey = format == CadFormat.STEP ? StepSurvey.of(file) : IgesSurvey.of(file);
            try (Gmsh gmsh = new Gmsh(work)) {
                return new Tessellator(gmsh, source, survey, tolerance, work)
                        .run()
                        .toBytes();
            }
        }));
        result.warnings().forEach(work::warn);
        CadSolid solid = new CadSolid(source.file(), format, source.checksum(), result.sewing(), result.volumes());
        return new Imported(
                result.mesh(), LengthUnit.MILLIMETRE, result.names(), List.of(solid, new CadSections(solid)));
    }
}
