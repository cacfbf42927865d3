package org.ombre.ui.sections.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.section.Deviation;
import org.ombre.geometry.nurbs.Loop;
import org.ombre.geometry.nurbs.Nurbs;
import org.ombre.geometry.nurbs.Section;
import org.ombre.ui.Pixels;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerWindow;

/** One layer's exact profiles and their joints, over the outline of a tessellation. */
record SectionPicture(List<Pair> pairs) implements LayerPicture {
    private static final Color EXACT = new Color(0x2e, 0x86, 0xde);
    private static final Color MESH = new Color(0xe4, 0x57, 0x2e);
    private static final double CHORD_PIXELS = 0.2;
    private static final double FINEST_CHORD = 1e-5;
    private static final int MARK_PIXELS = 9;

    /** One part's two sections. */
    record Pair(Section exact, Geometry polygons, Deviation deviation) {
        Pair moved(Vector3dc by) {
            return new Pair(
                    exact.transformed(new Matrix4x3d().translation(by)),
                    AffineTransformation.translationInstance(by.x(), by.y()).transform(polygons),
                    new Deviation(
                            deviation.max(),
                            deviation.mean(),
                            deviation.where().add(by, new Vector3d()),
                            deviation.exactArea(),
                            deviation.meshArea()));
        }
    }

    Optional<Deviation> worst() {
        return pairs.stream().map(Pair::deviation).max(Comparator.comparingDouble(Deviation::max));
    }

    @Override
    public List<BaseMaterial> legend() {
        return List.of(entry("Exact profile", EXACT), entry("Tessellation", MESH));
    }

    @Override
    public void draw(Graphics graphics, LayerWindow window) {
        Color ink = graphics.getForegroundColor();
        graphics.pushState();
        graphics.setAntialias(SWT.ON);
        graphics.setBackgroundColor(EXACT);
        for (Pair pair : pairs) {
            graphics.setLineWidth(3);
            graphics.setForegroundColor(MESH);
            window.outline(graphics, pair.polygons);
            graphics.setForegroundColor(EXACT);
            for (Loop loop : pair.exact.loops()) {
                window.outline(graphics, loop.ring(Math.max(FINEST_CHORD, CHORD_PIXELS / window.scale())));
                for (Nurbs curve : loop.curves()) {
                    Point joint = window.point(curve.start().x, curve.start().y);
                    graphics.fillOval(joint.x - 4, joint.y - 4, 8, 8);
                }
            }
        }
        graphics.setLineWidth(1);
        graphics.setForegroundColor(ink);
        worst().filter(worst -> worst.max() > 0).ifPresent(worst -> {
            Point mark = window.point(worst.where().x(), worst.where().y());
            graphics.drawOval(mark.x - MARK_PIXELS, mark.y - MARK_PIXELS, 2 * MARK_PIXELS, 2 * MARK_PIXELS);
        });
        graphics.popState();
    }

    private static BaseMaterial entry(String name, Color color) {
        return new BaseMaterial(name, Pixels.rgb(color), 0, Map.of());
    }
}
