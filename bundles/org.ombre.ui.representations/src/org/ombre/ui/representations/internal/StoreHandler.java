package org.ombre.ui.representations.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.Representation;
import org.ombre.core.design.Resolution;
import org.ombre.core.extension.Contribution;
import org.ombre.core.extension.ExtensionPoint;
import org.ombre.core.job.JobSetup;
import org.ombre.core.storage.StoredFields;
import org.ombre.core.storage.StoringRepresentation;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;

/** Saves a representation of every printed part beside the design. */
public final class StoreHandler extends DesignHandler {
    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        List<Contribution<Representation>> storing = ExtensionPoint.REPRESENTATIONS.all().stream()
                .filter(each -> each.instance() instanceof StoringRepresentation)
                .toList();
        ChoiceDialog<Representation> dialog = new ChoiceDialog<>(
                shell,
                "Store Representation",
                "Representation",
                storing,
                DesignFiles.folder(session.design()),
                each -> savedSettings(session.design(), each.id()));
        if (dialog.open() != Window.OK) {
            return;
        }
        Contribution<Representation> representation = dialog.chosen();
        Map<String, String> values = dialog.values();
        Tasks.start("Store", session, (design, work) -> store(design, representation, values, work), results -> {
            session.edit(
                    "Store Representation",
                    () -> results.forEach(
                            (copy, stored) -> session.original(copy).ifPresent(stored::attachTo)));
            Reports.show(
                    shell,
                    "Stored",
                    results.values().stream()
                            .map(stored -> "Wrote " + stored.file() + "\n"
                                    + Reports.lines(stored.field().figures()))
                            .collect(Collectors.joining("\n\n")));
        });
    }

    private static Map<Part, StoredFields.Stored> store(
            GradedDesign design, Contribution<Representation> representation, Map<String, String> values, Work work) {
        Resolution resolution = JobSetup.of(design.source(), null, Map.of()).resolution();
        Map<Part, StoredFields.Stored> results = new LinkedHashMap<>();
        design.originals()
                .forEach(part ->
                        results.put(part.source(), StoredFields.store(representation, part, values, resolution, work)));
        return results;
    }

    private static Map<String, String> savedSettings(Design design, String id) {
        return design.getParts().stream()
                .flatMap(part -> StoredFields.attachmentOf(part, id).stream())
                .findFirst()
                .map(Elements::settings)
                .orElse(Map.of());
    }
}
