package com.example.svx;

import java.util.List;
import java.util.Locale;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.field.Grid;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.PlainText;

/** The names and the manifest of an SVX file. Its lengths are metres, and a slice's first row is at the lowest y. */
final class Svx {
    static final String FILE = "model.svx";
    static final int FULL = 255;

    private Svx() {}

    static int level(double fraction) {
        return (int) Math.round(FULL * Math.max(0, Math.min(1, fraction)));
    }

    static String slice(int channel, int layer) {
        return String.format(Locale.ROOT, pattern(channel), layer);
    }

    static String manifest(Grid grid, List<BaseMaterial> materials) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<grid version=\"1.0\" gridSizeX=\"" + grid.columns() + "\" gridSizeY=\"" + grid.rows()
                + "\" gridSizeZ=\"" + grid.layers()
                + "\" voxelSize=\"" + metres(grid.pitchX()) + "\" originX=\"" + metres(grid.originX()) + "\" originY=\""
                + metres(grid.originY())
                + "\" originZ=\"" + metres(grid.originZ())
                + "\" subvoxelBits=\"8\" slicesOrientation=\"Z\">\n<channels>\n");
        for (int channel = 0; channel <= materials.size(); channel++) {
            String type = channel == 0 ? "DENSITY" : "MATERIAL(" + channel + ")";
            xml.append("<channel type=\"" + type + "\" bits=\"8\" slices=\"" + pattern(channel) + "\"/>\n");
        }
        xml.append("</channels>\n<materials>\n");
        for (int material = 0; material < materials.size(); material++) {
            xml.append("<material id=\"" + (material + 1) + "\" urn=\""
                    + PlainText.markup(materials.get(material).name()) + "\"/>\n");
        }
        return xml.append("</materials>\n</grid>\n").toString();
    }

    private static String pattern(int channel) {
        return (channel == 0 ? "density" : "material" + channel) + "/slice%04d.png";
    }

    private static String metres(double millimetres) {
        return Numbers.rounded(millimetres / 1000, 12);
    }
}
