package org.ombre.ui.layers.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.ToggleButton;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.dnd.TemplateTransferDragSourceListener;
import org.eclipse.gef.palette.CombinedTemplateCreationEntry;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.SelectionToolEntry;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.util.TransferDragSourceListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Composite;
import org.ombre.ui.gef.internal.Ink;
import org.ombre.ui.gef.internal.SteadySelection;
import org.ombre.ui.layers.PaletteItem;

/** The contributed palette items as a GEF palette, which is rebuilt only when it would look different. */
final class Palette {
    private static final int ICON = 16;

    private final Composite parent;
    private final EditDomain domain;
    private final PaletteRoot root = new PaletteRoot();
    private final List<PaletteDrawer> drawers = new ArrayList<>();
    private List<PaletteItem> items = List.of();
    /** The background that the figures were coloured for. */
    private Color paper;

    Palette(Composite parent, EditDomain domain) {
        this.parent = parent;
        this.domain = domain;
    }

    void show(List<PaletteItem> others) {
        boolean isSame = looks(items).equals(looks(others));
        items = others;
        if (isSame) {
            return;
        }
        if (domain.getPaletteViewer() == null) {
            createViewer();
        }
        domain.loadDefaultTool();
        drawers.forEach(root::remove);
        drawers.clear();
        Map<String, PaletteDrawer> groups = new LinkedHashMap<>();
        for (int at = 0; at < items.size(); at++) {
            groups.computeIfAbsent(items.get(at).group(), PaletteDrawer::new).add(entry(at));
        }
        drawers.addAll(groups.values());
        drawers.forEach(root::add);
        paper = null;
    }

    private void createViewer() {
        PaletteGroup tools = new PaletteGroup("Tools");
        SelectionToolEntry select = new SelectionToolEntry();
        select.setToolClass(SteadySelection.class);
        tools.add(select);
        root.add(tools);
        root.setDefaultEntry(select);
        PaletteViewer viewer = new PaletteViewer();
        viewer.createControl(parent);
        viewer.addDragSourceListener((TransferDragSourceListener) new TemplateTransferDragSourceListener(viewer));
        domain.setPaletteRoot(root);
        domain.setPaletteViewer(viewer);
        Runnable recolor = () -> recolor(((GraphicalEditPart) viewer.getContents()).getFigure(), new Ink(parent));
        viewer.addPaletteListener((source, tool) -> recolor.run());
        viewer.getControl().addListener(SWT.Paint, event -> {
            if (!parent.getBackground().equals(paper)) {
                paper = parent.getBackground();
                recolor.run();
            }
        });
    }

    /** GEF takes the system's colours, which stay light in the dark theme. */
    private static void recolor(IFigure figure, Ink ink) {
        if (figure instanceof ToggleButton) {
            figure.setOpaque(false); // Or it is filled with white while it is pressed.
        }
        if (figure.getLocalBackgroundColor() != null) {
            figure.setBackgroundColor(ink.paper());
        }
        if (figure.getLocalForegroundColor() != null) {
            figure.setForegroundColor(ink.text());
        }
        for (Object child : figure.getChildren()) {
            recolor((IFigure) child, ink);
        }
    }

    private CombinedTemplateCreationEntry entry(int index) {
        PaletteItem item = items.get(index);
        CreationFactory factory = new CreationFactory() {
            @Override
            public Object getNewObject() {
                return index < items.size() ? items.get(index) : null;
            }

            @Override
            public Object getObjectType() {
                return PaletteItem.class;
            }
        };
        ImageDescriptor icon =
                ImageDescriptor.createFromImageDataProvider(zoom -> disc(item.color(), ICON * zoom / 100));
        return new CombinedTemplateCreationEntry(item.name(), item.description(), factory, icon, icon);
    }

    private static ImageData disc(int color, int size) {
        ImageData image = new ImageData(size, size, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                double within = 0.42 * size - Math.hypot(x + 0.5 - size / 2.0, y + 0.5 - size / 2.0);
                image.setPixel(x, y, within < 1.3 ? 0x707070 : color);
                image.setAlpha(x, y, (int) (255 * Math.max(0, Math.min(1, within))));
            }
        }
        return image;
    }

    private static List<List<Object>> looks(List<PaletteItem> items) {
        return items.stream()
                .map(item -> List.<Object>of(item.group(), item.name(), item.description(), item.color()))
                .toList();
    }
}
