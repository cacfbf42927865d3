package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.io.Limits;
import org.ombre.core.io.Tokens;
import org.ombre.core.shape.FileHead;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.Importer;

/** Reads STL, binary or text. */
public final class StlImporter implements Importer {
    @Override
    public boolean recognises(FileHead head) {
        return BinaryStl.isExact(head) || TextStl.recognises(head) || BinaryStl.isPlausible(head);
    }

    @Override
    public Imported read(Path file, Settings settings, Work work) throws IOException {
        FileHead head = new FileHead(file);
        Limits.FILE_SIZE.check(head.size());
        if (BinaryStl.isExact(head) || !TextStl.startsAsText(head)) {
            return new Imported(BinaryStl.read(head, work), null, List.of());
        }
        try (Tokens tokens = Tokens.open(file)) {
            return new TextStl(tokens, work).read();
        }
    }
}
