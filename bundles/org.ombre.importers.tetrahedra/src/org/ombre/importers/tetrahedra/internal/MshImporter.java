package org.ombre.importers.tetrahedra.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import org.ombre.core.Work;
import org.ombre.core.extension.Settings;
import org.ombre.core.shape.FileHead;
import org.ombre.core.shape.Imported;
import org.ombre.core.shape.Importer;
import org.ombre.gmsh.MshFile;
import org.ombre.tetrahedra.LongIndex;

/** Reads the tetrahedra of a Gmsh mesh. Each physical volume is a body. */
public final class MshImporter implements Importer {
    /** Gmsh's types of tetrahedra, by rising order. All list their corners first. */
    private static final Set<Integer> TETRAHEDRA =
            Set.of(MshFile.TETRAHEDRON, MshFile.QUADRATIC_TETRAHEDRON, 29, 30, 31);

    @Override
    public boolean recognises(FileHead head) {
        return head.text().stripLeading().startsWith("$") && head.text().contains("$MeshFormat");
    }

    @Override
    public Imported read(Path file, Settings settings, Work work) throws IOException {
        MshFile msh = MshFile.read(file, work);
        TetCollector mesh = new TetCollector(settings, work);
        for (int node = 0; node < msh.nodeCount(); node++) {
            mesh.addNode(msh.coordinate(node, 0), msh.coordinate(node, 1), msh.coordinate(node, 2));
        }
        LongIndex tags = new LongIndex();
        IntStream.Builder indices = IntStream.builder();
        int[] nodes = new int[4];
        for (MshFile.Block block : msh.blocks()) {
            if (block.dimension() == 3 && !TETRAHEDRA.contains(block.type())) {
                throw TetCollector.otherSolid("element " + block.tags()[0] + " is of type " + block.type());
            }
            String name = msh.physicalName(3, block.physical());
            String body =
                    !name.isEmpty() ? name : "Volume " + (block.physical() != 0 ? block.physical() : block.entity());
            for (int element = 0; element < block.size() && block.dimension() == 3; element++) {
                for (int corner = 0; corner < 4; corner++) {
                    nodes[corner] = block.node(element, corner);
                }
                int index = mesh.addElement(block.tags()[element], nodes, body);
                if (tags.size() == tags.add(block.tags()[element])) {
                    indices.add(index);
                }
            }
        }
        addData(msh, mesh, tags, indices.build().toArray());
        return mesh.build();
    }

    private static void addData(MshFile msh, TetCollector mesh, LongIndex tags, int[] elements) {
        for (MshFile.Data data : msh.data()) {
            NodalArrays.Sink sink = mesh.arrays().array(data.name(), data.onNodes(), data.components());
            for (int entry = 0; entry < data.owners().length; entry++) {
                int owner = data.owners()[entry];
                if (!data.onNodes()) {
                    owner = tags.find(owner) < 0 ? -1 : elements[tags.find(owner)];
                }
                sink.put(owner, data.values(), entry * data.components());
            }
        }
    }
}
