package org.ombre.exporters.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ombre.core.Work;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.design.Designs;
import org.ombre.core.design.Exporter;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Settings;
import org.ombre.core.field.Grid;
import org.ombre.core.field.Spans;
import org.ombre.core.io.PlainText;
import org.ombre.core.raster.FieldLayer;

/** Writes voxels as cell data. Outside the parts every fraction is 0. */
public final class VtiExporter implements Exporter {
    @Override
    public Map<String, Double> export(GradedDesign design, Settings settings, OutputStream out, Work work)
            throws IOException {
        List<BaseMaterial> materials = design.materials();
        Grid grid = Sampling.grid(design.bounds(), settings, 2 * materials.size());
        List<VtkArray> arrays = materials.stream().map(VtkArray::of).toList();
        VtkArray inside = new VtkArray(
                "UInt8",
                Designs.unusedName(
                        "inside", materials.stream().map(BaseMaterial::name).toList()),
                "");
        long count = sample(new FieldLayer(design, grid), arrays, inside, work);
        String extent = "\"0 " + grid.columns() + " 0 " + grid.rows() + " 0 " + grid.layers() + "\"";
        Writer text = Sampling.writer(out);
        text.write(VtkArray.head("ImageData") + "<ImageData WholeExtent=" + extent + " Origin=\"" + grid.originX() + " "
                + grid.originY() + " " + grid.originZ() + "\" Spacing=\"" + grid.pitchX() + " " + grid.pitchY() + " "
                + grid.pitchZ() + "\">\n");
        text.write("<Piece Extent=" + extent + ">\n<CellData Scalars=\""
                + PlainText.markup(materials.get(0).name()) + "\">\n");
        for (VtkArray array : arrays) {
            array.writeTo(text);
        }
        inside.writeTo(text);
        text.write("</CellData>\n</Piece>\n</ImageData>\n</VTKFile>\n");
        text.flush();
        return new TreeMap<>(Map.of("voxels", (double) count, "volume_mm3", count * grid.voxelVolume()));
    }

    /** Returns how many voxels are inside. */
    private static long sample(FieldLayer source, List<VtkArray> arrays, VtkArray inside, Work work)
            throws IOException {
        Grid grid = source.grid();
        Spans spans = new Spans(arrays.size());
        long count = 0;
        work.begin("Writing voxels", grid.layers());
        for (int layer = 0; layer < grid.layers(); layer++) {
            source.moveTo(layer);
            for (int row = 0; row < grid.rows(); row++) {
                source.row(row, spans);
                for (int column = 0, span = 0; column < grid.columns(); column++) {
                    span += span < spans.count() && column >= spans.to(span) ? 1 : 0;
                    boolean isInside = span < spans.count() && column >= spans.from(span);
                    for (int material = 0; material < arrays.size(); material++) {
                        double fraction = isInside ? spans.valueAt(span, material, column) : 0;
                        arrays.get(material).next().putFloat((float) Math.max(0, Math.min(1, fraction)));
                    }
                    inside.next().put((byte) (isInside ? 1 : 0));
                    count += isInside ? 1 : 0;
                }
            }
            work.step();
        }
        return count;
    }
}
