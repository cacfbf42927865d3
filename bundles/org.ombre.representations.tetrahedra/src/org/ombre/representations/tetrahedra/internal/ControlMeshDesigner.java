package org.ombre.representations.tetrahedra.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.RecentValues;
import org.ombre.core.design.Designer;
import org.ombre.core.design.DesignerInput;
import org.ombre.core.design.GradedPart;
import org.ombre.core.field.Field;
import org.ombre.core.io.Numbers;
import org.ombre.core.storage.Fingerprint;
import org.ombre.model.Composition;
import org.ombre.model.Part;
import org.ombre.model.storage.VertexMix;
import org.ombre.tetrahedra.TetField;
import org.ombre.tetrahedra.TetMesh;

/** Puts an inner composition on a mesh, and then applies the mixes that the user gave to vertices. */
public final class ControlMeshDesigner implements Designer {
    private static final int KEPT_MESHES = 4;
    /** Of the part's diagonal: a vertex further than this from its stored place is another vertex. */
    private static final double SAME_PLACE = 1e-5;

    /** Meshing takes seconds, and an edit of a vertex must not. */
    private final RecentValues<List<Object>, TetField> meshes = new RecentValues<>(KEPT_MESHES);

    @Override
    public Field design(DesignerInput input) {
        List<Composition> children = input.composition().getChildren();
        if (children.size() != 1) {
            throw new InputException("a control mesh needs one inner composition, and has " + children.size());
        }
        TetField base = base(input, children.get(0));
        List<VertexMix> edits = input.composition().getAttachments().stream()
                .filter(VertexMix.class::isInstance)
                .map(VertexMix.class::cast)
                .toList();
        return edits.isEmpty() ? base : edited(base, edits, input);
    }

    private TetField base(DesignerInput input, Composition child) {
        Field field = input.fieldOf(child);
        EObject owner = child;
        while (!(owner instanceof Part)) {
            owner = owner.eContainer();
        }
        List<Object> key = List.of(
                Fingerprint.of(new GradedPart("", input.shape(), field, (Part) owner), child),
                input.settings().asMap());
        return meshes.get(key, () -> TetRepresentation.mesh(input.shape(), field, input.settings(), input.work()));
    }

    private static TetField edited(TetField base, List<VertexMix> edits, DesignerInput input) {
        TetMesh mesh = base.mesh();
        int channels = base.materialCount();
        float[] controls = new float[channels * base.nodeCount()];
        for (int at = 0; at < controls.length; at++) {
            controls[at] = (float) base.control(at / channels, at % channels);
        }
        BitSet changed = new BitSet();
        int strays = 0;
        for (VertexMix edit : edits) {
            if (edit.getMix() == null) {
                throw new InputException("a set of vertices has no mix");
            }
            double[] mix = input.mix(edit.getMix());
            for (Vector3d place : places(edit)) {
                input.shape().fromFile().transformPosition(place);
                int vertex = nearestVertex(mesh, place);
                strays += mesh.position(vertex, new Vector3d()).distance(place)
                                > SAME_PLACE * input.shape().bounds().diagonal()
                        ? 1
                        : 0;
                changed.set(vertex);
                for (int channel = 0; channel < channels; channel++) {
                    controls[channels * vertex + channel] = (float) mix[channel];
                }
            }
        }
        if (strays > 0) {
            input.warn("the mesh has changed since " + strays
                    + " of its vertices were given a mix; the nearest vertices have it now");
        }
        for (int edge = 0; edge < base.nodeCount() - mesh.vertexCount(); edge++) {
            int a = mesh.edgeVertex(edge, 0);
            int b = mesh.edgeVertex(edge, 1);
            for (int channel = 0; channel < channels && (changed.get(a) || changed.get(b)); channel++) {
                controls[channels * (mesh.vertexCount() + edge) + channel] =
                        (controls[channels * a + channel] + controls[channels * b + channel]) / 2;
            }
        }
        return new TetField(mesh, channels, controls, Map.of());
    }

    private static List<Vector3d> places(VertexMix edit) {
        double[] numbers = Pattern.compile("\\s+")
                .splitAsStream(edit.getVertices())
                .filter(word -> !word.isEmpty())
                .mapToDouble(Numbers::parse)
                .toArray();
        if (numbers.length % 3 != 0) {
            throw new InputException(
                    "a set of vertices needs three coordinates for each, and has " + numbers.length + " in all");
        }
        return IntStream.range(0, numbers.length / 3)
                .mapToObj(at -> new Vector3d(numbers[3 * at], numbers[3 * at + 1], numbers[3 * at + 2]))
                .toList();
    }

    private static int nearestVertex(TetMesh mesh, Vector3d place) {
        int element = mesh.locator().locate(place.x, place.y, place.z, new double[4]);
        return Batches.sorted(
                IntStream.range(0, 4).map(corner -> mesh.vertex(element, corner)),
                vertex -> mesh.position(vertex, new Vector3d()).distance(place))[0];
    }
}
