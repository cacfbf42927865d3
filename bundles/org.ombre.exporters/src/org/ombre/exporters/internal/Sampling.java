package org.ombre.exporters.internal;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Field;
import org.ombre.core.field.Grid;
import org.ombre.core.field.PatchworkField;
import org.ombre.core.shape.Shape;
import org.ombre.core.storage.StoredFields;
import org.ombre.geometry.Box;
import org.ombre.tetrahedra.TetField;

/** Turns a design into the mesh or the grid that an exporter writes. */
final class Sampling {
    private static final String TETRAHEDRA = "tetrahedra";
    private static final double DEFAULT_VOXELS = 2e6;

    private Sampling() {}

    /** One conforming mesh of all that is printed, so that touching parts carry load across their common faces. */
    static TetField mesh(GradedDesign design, Settings settings, Work work) {
        return mesh(design, settings, Map.of(), work);
    }

    /** @param fixed settings of the tetrahedra that the format decides */
    static TetField mesh(GradedDesign design, Settings settings, Map<String, String> fixed, Work work) {
        Contribution<Representation> representation = ExtensionPoint.REPRESENTATIONS.get(TETRAHEDRA);
        Map<String, String> values = new LinkedHashMap<>();
        representation.settingSpecs().forEach(spec -> values.put(spec.key(), settings.text(spec.key())));
        values.putAll(fixed);
        Settings own = representation.settings(values);
        return CopiedMeshes.of(design, piece -> mesh(piece, representation, own, work))
                .orElseGet(() -> mesh(design, representation, own, work));
    }

    private static TetField mesh(
            GradedDesign design, Contribution<Representation> representation, Settings own, Work work) {
        Resolution unused = new Resolution(1, 1, 1);
        List<GradedPart> parts = design.parts();
        if (parts.size() == 1) {
            return (TetField) StoredFields.represent(representation, parts.get(0), own, unused, work);
        }
        Field field = PatchworkField.of(
                parts.stream().map(part -> part.shape().tree()).toList(),
                parts.stream().map(GradedPart::field).toList());
        GradedPart whole = new GradedPart(
                design.name(), Shape.of(design.solid(work)), field, parts.get(0).source());
        return (TetField) representation.apply(instance -> instance.represent(whole, own, unused, work));
    }

    /**
     * By default the voxels are nearly cubes, and fit the box exactly.
     *
     * @param bytesPerVoxel how much memory the caller needs
     */
    static Grid grid(Box box, Settings settings, double bytesPerVoxel) {
        double[] given = settings.numbers("pitch");
        if (given.length == 2 || given.length > 3 || Arrays.stream(given).anyMatch(side -> side <= 0)) {
            throw new InputException("setting 'pitch': give one length or three, each more than 0");
        }
        double side = Math.cbrt(box.size(0) * box.size(1) * box.size(2) / DEFAULT_VOXELS);
        double[] pitch = new double[3];
        Arrays.setAll(
                pitch,
                axis -> given.length > 0
                        ? given[axis % given.length]
                        : box.size(axis) / Math.ceil(box.size(axis) / side));
        Grid grid = Grid.covering(box, pitch[0], pitch[1], pitch[2]);
        long heap = Runtime.getRuntime().maxMemory();
        if (bytesPerVoxel * voxels(grid) > heap) {
            throw new InputException(grid.columns() + " x " + grid.rows() + " x " + grid.layers()
                    + " voxels are too many for " + (heap >> 20) + " MB of memory; choose a larger pitch");
        }
        return grid;
    }

    static double voxels(Grid grid) {
        return (double) grid.columns() * grid.rows() * grid.layers();
    }

    /** For the exporters that write text. The caller flushes it. */
    static Writer writer(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    }
}
