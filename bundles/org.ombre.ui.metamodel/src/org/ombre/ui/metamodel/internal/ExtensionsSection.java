package org.ombre.ui.metamodel.internal;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.metamodel.Extensions;
import org.ombre.model.Design;
import org.ombre.model.Extension;
import org.ombre.ui.Tasks;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** The extensions that a design uses. */
public final class ExtensionsSection extends ElementSection<Design> {
    public ExtensionsSection() {
        super(Design.class);
    }

    @Override
    protected Object structure(Design design) {
        return List.copyOf(design.getExtensions());
    }

    @Override
    protected void fill(Form rows, Design design) {
        if (!design.getExtensions().isEmpty()) {
            rows.heading("Extensions of the metamodel");
        }
        for (Extension extension : design.getExtensions()) {
            rows.file(
                            "Extension",
                            () -> DesignFiles.folder(design),
                            extension::getFile,
                            path -> edit("Change Extension", () -> extension.setFile(path)))
                    .check(() -> session().problems().stream()
                            .filter(problem -> problem.element() == extension)
                            .map(Problem::message)
                            .findFirst()
                            .orElse(""));
            Form buttons = rows.table(List.of("", ""));
            buttons.button("Edit Extension", () -> open(extension));
            buttons.button(
                    "Stop Using It", () -> session().edit("Stop Using Extension", () -> EcoreUtil.remove(extension)));
        }
    }

    private static void open(Extension extension) {
        try {
            MetamodelFiles.open(Extensions.fileOf(extension));
        } catch (InputException e) {
            Tasks.showFailure("Open", e);
        }
    }
}
