package org.ombre.ui.representations.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.ombre.core.io.Numbers;
import org.ombre.core.storage.ComparisonPlot;
import org.ombre.core.storage.StorageComparison;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Pixels;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.FormField;

/** Each representation's storage and error for the active design, as a table and a plot. */
public final class ComparisonView extends ViewPart {
    private final List<StorageComparison.Row> rows = new ArrayList<>();
    private String geometric = "";
    private String material = "";
    private String status = "None compared yet";
    private Form form;
    private Table table;
    private Canvas plot;
    private Job running;
    private Object request;

    @Override
    public void createPartControl(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(left);
        form = new Form(left);
        Form accuracies = form.table(List.of("Geometric (mm)", "Material", ""));
        FormField distances =
                accuracies.text("Geometric accuracies", "mm", () -> geometric, text -> geometric = checked(text));
        ((Text) distances.control()).setMessage("default");
        FormField fractions =
                accuracies.text("Material accuracies", "", () -> material, text -> material = checked(text));
        ((Text) fractions.control())
                .setMessage(Arrays.stream(StorageComparison.usualMaterial())
                        .mapToObj(Numbers::exact)
                        .collect(Collectors.joining(", ")));
        accuracies.button("Compare", this::compare);
        form.value("Design", () -> status);
        table = new Table(left, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        for (String title : StorageComparison.Row.TITLES) {
            TableColumn column = new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
            column.setText(title);
            column.pack();
        }
        plot = new Canvas(sash, SWT.DOUBLE_BUFFERED);
        plot.addPaintListener(event -> paint(event.gc));
        sash.addListener(
                SWT.Resize,
                event -> sash.setOrientation(sash.getSize().y > sash.getSize().x / 3 ? SWT.VERTICAL : SWT.HORIZONTAL));
        sash.setWeights(40, 60);
        sash.addDisposeListener(event -> cancel());
        form.refresh();
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }

    /** On white in every theme, as in the file that the command line writes. */
    private void paint(GC gc) {
        gc.setBackground(Pixels.color(0xffffff));
        gc.fillRectangle(plot.getClientArea());
        new ComparisonPlot(rows).draw(new Painter(gc), plot.getClientArea().width, plot.getClientArea().height);
    }

    private void compare() {
        Form.commitTyping();
        Optional<DesignSession> session = DesignSession.active();
        if (session.isEmpty() || !form.isValid()) {
            return;
        }
        cancel();
        Object own = new Object();
        request = own;
        rows.clear();
        table.removeAll();
        status = session.get().design().getName();
        form.refresh();
        double[] distances = numbers(geometric);
        double[] fractions = material.isBlank() ? StorageComparison.usualMaterial() : numbers(material);
        Display display = table.getDisplay();
        running = Tasks.start(
                "Compare representations",
                session.get(),
                (design, work) -> {
                    StorageComparison.run(
                            design,
                            distances.length > 0 ? distances : StorageComparison.usualGeometric(design),
                            fractions,
                            work,
                            row -> display.asyncExec(() -> add(own, row)));
                    return design;
                },
                design -> {});
    }

    private void add(Object from, StorageComparison.Row row) {
        if (from == request && !table.isDisposed()) {
            rows.add(row);
            new TableItem(table, SWT.NONE).setText(row.cells().toArray(String[]::new));
            plot.redraw();
        }
    }

    private void cancel() {
        if (running != null) {
            running.cancel();
        }
    }

    private static String checked(String text) {
        numbers(text);
        return text;
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split("[,\\s]+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    private record Painter(GC gc) implements ComparisonPlot.Canvas {
        @Override
        public void line(double fromX, double fromY, double toX, double toY, int color, int dash) {
            gc.setAntialias(SWT.ON);
            gc.setForeground(Pixels.color(color));
            gc.setLineDash(dash == 0 ? null : new int[] {dash, 3});
            gc.drawLine((int) fromX, (int) fromY, (int) toX, (int) toY);
        }

        @Override
        public void dot(double x, double y, int color) {
            gc.setBackground(Pixels.color(color));
            gc.fillOval((int) x - 3, (int) y - 3, 7, 7);
        }

        @Override
        public void text(String text, double x, double y, double anchor) {
            Point size = gc.textExtent(text);
            gc.setForeground(Pixels.color(0));
            gc.drawText(text, (int) (x - anchor * size.x), (int) y - size.y / 2, true);
        }
    }
}
