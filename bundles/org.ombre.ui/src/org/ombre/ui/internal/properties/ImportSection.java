package org.ombre.ui.internal.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignInputs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.extension.Contribution;
import org.ombre.core.shape.Importer;
import org.ombre.core.shape.Shapes;
import org.ombre.model.Part;
import org.ombre.ui.LatestTask;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** What a part's file holds and how it is read. That takes reading the file, which happens in the background. */
public final class ImportSection extends ElementSection<Part> {
    private final LatestTask reading = new LatestTask("Reading the part");
    private List<Object> asked = List.of();
    private Content content = new Content(Optional.empty(), List.of());

    /** @param importer empty if there is none for the file */
    private record Content(Optional<Contribution<Importer>> importer, List<String> bodies) {}

    public ImportSection() {
        super(Part.class);
    }

    @Override
    protected Object structure(Part part) {
        List<Object> question = List.of(
                part,
                part.getFile(),
                Elements.settings(part),
                session().graded().isPresent());
        if (!question.equals(asked)) {
            if (asked.isEmpty() || asked.get(0) != part) {
                content = new Content(Optional.empty(), List.of());
            }
            asked = question;
            Part copy = session()
                    .snapshot()
                    .getParts()
                    .get(session().design().getParts().indexOf(part));
            reading.submit(
                    work -> read(copy, work), this::show, failure -> show(new Content(Optional.empty(), List.of())));
        }
        return List.of(content, DesignInputs.isPrimitive(part));
    }

    private static Content read(Part part, Work work) {
        Optional<Contribution<Importer>> importer = Shapes.importerOf(DesignInputs.sourceOf(part));
        try {
            part.setBody("");
            return new Content(importer, GradedDesign.shapeOf(part, work).bodyNames());
        } catch (InputException e) {
            return new Content(importer, List.of()); // A setting may be the cause, so the settings must show.
        }
    }

    private void show(Content read) {
        content = read;
        refresh();
    }

    @Override
    protected void fill(Form rows, Part part) {
        if (DesignInputs.isPrimitive(part)) {
            return;
        }
        rows.heading(content.importer()
                .map(importer -> "Import as " + importer.name())
                .orElse("Import"));
        Map<String, String> bodies = new LinkedHashMap<>(Map.of("", "All bodies"));
        content.bodies().forEach(name -> bodies.put(name, name));
        rows.choice("Body", bodies, part::getBody, body -> edit("Choose Body", () -> part.setBody(body)));
        content.importer().ifPresent(importer -> settings(rows, importer, part));
    }

    @Override
    public void dispose() {
        reading.cancel();
    }
}
