package org.ombre.ui.representations.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.ombre.core.Problem;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Mixes;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.edit.VertexEdits;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.io.Figures;
import org.ombre.core.io.Numbers;
import org.ombre.core.storage.StoredFields;
import org.ombre.geometry.Box;
import org.ombre.model.Part;
import org.ombre.render.Palette;
import org.ombre.tetrahedra.TetField;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.LatestTask;
import org.ombre.ui.forms.Form;
import org.ombre.ui.forms.SettingsForm;

/** The selected part's tetrahedra in section, where vertices are selected and given a mix. */
public final class MeshPage implements DesignPage {
    private static final VertexEdits VERTICES = new VertexEdits("control-mesh");
    private static final String TETRAHEDRA = "tetrahedra";
    private static final int STEPS = 400;

    private final LatestTask meshing = new LatestTask("Meshing");
    private final BitSet selection = new BitSet();
    private DesignSession session;
    private SectionCanvas canvas;
    private Scale slider;
    private Form form;
    private SettingsForm settings;
    private ScrolledComposite scroller;
    private Button assign;
    private Button remove;
    private boolean isVisible;
    private int axis = 2;
    private String mix = "";
    /** The settings of parts without a control mesh, which are not part of the design. */
    private final Map<Part, Map<String, String>> previewSettings = new HashMap<>();

    private Request requested;
    private Request shown;
    private TetField field;
    private List<Problem> warnings = List.of();

    private record Request(GradedDesign design, GradedPart part, Map<String, String> values) {}

    @Override
    public void create(Composite parent, DesignSession owner) {
        session = owner;
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        canvas = new SectionCanvas(left, selection, this::selected);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        slider = new Scale(left, SWT.HORIZONTAL);
        slider.setMaximum(STEPS);
        slider.setSelection(STEPS / 2);
        slider.setToolTipText("The place of the section");
        slider.addListener(SWT.Selection, event -> cut());
        GridDataFactory.fillDefaults().applyTo(slider);
        scroller = new ScrolledComposite(sash, SWT.V_SCROLL);
        Composite side = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(side);
        form = new Form(side);
        addRows();
        settings = new SettingsForm(side, () -> DesignFiles.folder(session.design()), this::changeSettings);
        Scrolling.follow(scroller, side);
        settings.form().body().addListener(SWT.Modify, event -> Scrolling.fit(scroller));
        sash.setWeights(58, 42);
        sash.addDisposeListener(event -> meshing.cancel());
        session.listen(sash, change -> update());
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }

    @Override
    public void setVisible(boolean visible) {
        isVisible = visible;
        if (!visible) {
            meshing.cancel();
            requested = shown;
        }
        // The mesh is only a preview, so its warnings must not outlast the page.
        session.setProblems("Mesh", visible ? warnings : List.of());
        update();
    }

    private void addRows() {
        form.value("Part", () -> shown == null ? "" : shown.part().name());
        form.value("Tetrahedra", () -> figure("elements"));
        form.value("Largest error", () -> figure(TetField.COMPOSITION_ERROR));
        form.choice(
                "Section across",
                new TreeMap<>(Map.of("0", "x", "1", "y", "2", "z")),
                () -> Integer.toString(axis),
                text -> {
                    axis = Integer.parseInt(text);
                    cut();
                });
        form.value("At", () -> field == null ? "" : Numbers.rounded(position(), 4) + " mm");
        form.button("Fit", canvas::fit);
        form.heading("Vertices");
        form.value("Selected", () -> Integer.toString(selection.cardinality()));
        form.text("Mix", "", () -> mix, text -> {
                    if (!text.isBlank()) {
                        Mixes.parse(text, session.design().getMaterials().size());
                    }
                    mix = text;
                })
                .help("Parts by volume of each material, such as 25:75.");
        assign = form.button("Set Mix", this::assign);
        remove = form.button(
                "Remove Control Mesh", () -> part().ifPresent(part -> session.apply(VERTICES.removeMesh(part))));
        form.heading("Mesh");
    }

    /** The selected part, or else the first that is printed. */
    private Optional<Part> part() {
        return session.selected(Part.class)
                .filter(part -> !part.isHelper())
                .or(() -> session.design().getParts().stream()
                        .filter(part -> !part.isHelper())
                        .findFirst());
    }

    private Map<String, String> values(Part part) {
        Map<String, String> stored = StoredFields.attachmentOf(part, TETRAHEDRA)
                .map(Elements::settings)
                .orElse(Map.of());
        return VERTICES.meshOf(part).map(Elements::settings).orElse(previewSettings.getOrDefault(part, stored));
    }

    private void changeSettings(Map<String, String> values) {
        Optional<Part> part = part().filter(each -> settings.isValid());
        part.ifPresent(each -> previewSettings.put(each, Map.copyOf(values)));
        part.flatMap(VERTICES::meshOf)
                .ifPresent(mesh -> session.edit("Change Mesh", () -> {
                    mesh.getSettings().clear();
                    Elements.putSettings(mesh, values);
                }));
        update();
    }

    private void update() {
        Optional<Part> live = part();
        Optional<GradedDesign> design = session.graded().filter(graded -> session.isCurrent());
        Optional<GradedPart> graded = live.flatMap(session::evaluated)
                .flatMap(copy -> design.flatMap(each -> each.parts().stream()
                        .filter(part -> part.source() == copy)
                        .findFirst()));
        if (isVisible && graded.isPresent()) {
            Request request = new Request(design.get(), graded.get(), values(live.get()));
            if (!request.equals(requested)) {
                mesh(request, VERTICES.meshOf(live.get()).isPresent());
            }
        }
        refresh();
    }

    private void mesh(Request request, boolean isControlMesh) {
        Contribution<Representation> representation = ExtensionPoint.REPRESENTATIONS.get(TETRAHEDRA);
        if (requested == null || !settings.values().equals(request.values())) {
            settings.show(representation, request.values());
        }
        requested = request;
        canvas.showMessage("Meshing…");
        List<Problem> problems = new ArrayList<>();
        meshing.submit(
                work -> {
                    GradedPart original = request.part().original();
                    TetField modelled = (TetField)
                            (isControlMesh
                                    ? original.field()
                                    : StoredFields.represent(
                                            representation,
                                            original,
                                            representation.settings(request.values()),
                                            new Resolution(1, 1, 1),
                                            work.reportingTo(problems::add)));
                    TetField result = modelled.transformed(request.part().pose());
                    result.mesh().locator();
                    return result;
                },
                result -> {
                    if (field == null || !field.mesh().hasElementsOf(result.mesh())) {
                        selection.clear();
                    }
                    field = result;
                    shown = request;
                    cut();
                    warnings = problems;
                    session.setProblems("Mesh", warnings);
                },
                failure -> canvas.showMessage(failure.getMessage().replace("; ", ";\n")));
    }

    private double position() {
        Box box = field.mesh().bounds();
        return box.min(axis) + Math.min(1 - 1e-6, (double) slider.getSelection() / STEPS) * box.size(axis);
    }

    private void cut() {
        if (field != null) {
            canvas.show(MeshSection.of(field, new Palette(shown.design().materials()), axis, position()));
        }
        refresh();
    }

    /** Offers the mean mix of the selected vertices, as a start for typing. */
    private void selected() {
        if (!selection.isEmpty()) {
            mix = IntStream.range(0, field.materialCount())
                    .mapToDouble(channel -> selection.stream()
                            .mapToDouble(vertex -> field.control(vertex, channel))
                            .average()
                            .orElse(0))
                    .mapToObj(fraction -> Numbers.decimals(100 * fraction, 1))
                    .collect(Collectors.joining(":"));
        }
        refresh();
    }

    private void assign() {
        Form.commitTyping();
        Optional<Part> part = session.original(shown.part().source());
        if (mix.isBlank() || !form.isValid() || part.isEmpty()) {
            return;
        }
        Matrix4x3d toFile = shown.part().shape().fromFile().invert(new Matrix4x3d());
        List<Vector3d> places = selection.stream()
                .mapToObj(vertex -> toFile.transformPosition(field.mesh().position(vertex, new Vector3d())))
                .toList();
        double[] amounts = Mixes.parse(mix, session.design().getMaterials().size());
        session.apply(VERTICES.assign(part.get(), places, amounts, shown.values()));
    }

    private String figure(String key) {
        return field == null || !field.figures().containsKey(key)
                ? "-"
                : Figures.value(key, field.figures().get(key));
    }

    private void refresh() {
        assign.setEnabled(!selection.isEmpty() && session.isCurrent() && shown == requested);
        remove.setEnabled(part().flatMap(VERTICES::meshOf).isPresent());
        form.refresh();
    }
}
