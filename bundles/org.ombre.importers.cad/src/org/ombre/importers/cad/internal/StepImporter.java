package org.ombre.importers.cad.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.shape.FileHead;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.Importer;
import org.ombre.gmsh.CadFormat;

/** Reads the solids of STEP files. */
public final class StepImporter implements Importer {
    @Override
    public boolean recognises(FileHead head) {
        return CadFormat.STEP.isSignedBy(head);
    }

    @Override
    public Imported read(Path file, Settings settings, Work work) throws IOException {
        return CadImport.read(file, CadFormat.STEP, settings, work);
    }
}
