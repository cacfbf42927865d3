package org.ombre.ui.metamodel.internal;

import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.LineBorder;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.PolygonDecoration;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.PolylineDecoration;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.draw2d.ToolbarLayout;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.ombre.core.metamodel.Notes;

/** The boxes, rows and arrows of a class diagram, in UML's notation. */
final class DiagramFigures {
    private static final Color LINE = new Color(0x6b, 0x77, 0x85);
    private static final Color CLASS = new Color(0xd5, 0xe7, 0xf8);
    private static final Color CHOICES = new Color(0xeb, 0xdf, 0xfa);
    private static final Color FOREIGN = new Color(0xea, 0xec, 0xee);
    private static final Color FAULT = new Color(0xc0, 0x20, 0x20);
    private static final int FORMULA_LENGTH = 26;

    private DiagramFigures() {}

    /** Its last child is the pane for its rows. */
    static IFigure box(EClassifier classifier, Metamodel model) {
        FontRegistry fonts = JFaceResources.getFontRegistry();
        Label title = new Label(EcoreLabels.name(classifier));
        title.setFont(
                classifier instanceof EClass type && type.isAbstract()
                        ? fonts.getItalic(JFaceResources.DEFAULT_FONT)
                        : fonts.getBold(JFaceResources.DEFAULT_FONT));
        title.setOpaque(true);
        title.setBackgroundColor(
                classifier.getEPackage() != model.root() ? FOREIGN : classifier instanceof EClass ? CLASS : CHOICES);
        title.setForegroundColor(model.hasProblem(classifier) ? FAULT : ColorConstants.black);
        title.setBorder(new MarginBorder(3, 10, 3, 10));
        IFigure box = column();
        box.setOpaque(true);
        box.setBackgroundColor(ColorConstants.white);
        box.setBorder(new LineBorder(model.hasProblem(classifier) ? FAULT : LINE));
        box.add(title);
        String formula = Notes.FORMULA.of(classifier);
        if (!formula.isEmpty()) {
            Label line = line(
                    "= " + (formula.length() > FORMULA_LENGTH ? formula.substring(0, FORMULA_LENGTH) + "…" : formula),
                    LINE);
            line.setToolTip(new Label(formula));
            box.add(line);
        }
        box.add(column());
        return box;
    }

    static IFigure row(ENamedElement element, Metamodel model) {
        Label row = line(EcoreLabels.text(element), model.hasProblem(element) ? FAULT : ColorConstants.black);
        row.setBackgroundColor(new Color(0xfb, 0xec, 0xc0));
        return row;
    }

    /** From the upper box to the lower. */
    static IFigure arrow(ClassGraph.Relation relation) {
        PolylineConnection arrow = new PolylineConnection();
        arrow.setForegroundColor(LINE);
        if (relation == ClassGraph.Relation.USES) {
            arrow.setLineStyle(Graphics.LINE_DASH);
            arrow.setTargetDecoration(new PolylineDecoration());
            return arrow;
        }
        PolygonDecoration end = new PolygonDecoration();
        if (relation == ClassGraph.Relation.SUPERTYPE) {
            end.setScale(11, 6);
            end.setBackgroundColor(ColorConstants.white);
        } else {
            end.setTemplate(new PointList(new int[] {0, 0, -1, 1, -2, 0, -1, -1}));
        }
        arrow.setSourceDecoration(end);
        return arrow;
    }

    private static Label line(String text, Color color) {
        Label line = new Label(text);
        line.setLabelAlignment(PositionConstants.LEFT);
        line.setForegroundColor(color);
        line.setBorder(new MarginBorder(1, 6, 1, 6));
        return line;
    }

    private static IFigure column() {
        IFigure column = new Figure();
        column.setLayoutManager(new ToolbarLayout());
        return column;
    }
}
