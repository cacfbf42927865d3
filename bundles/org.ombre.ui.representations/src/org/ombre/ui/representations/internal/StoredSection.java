package org.ombre.ui.representations.internal;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ombre.core.io.Figures;
import org.ombre.core.io.Numbers;
import org.ombre.model.Part;
import org.ombre.model.storage.StoredRepresentation;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** Lists the representations that are saved with a part. */
public final class StoredSection extends ElementSection<Part> {
    public StoredSection() {
        super(Part.class);
    }

    @Override
    protected List<StoredRepresentation> structure(Part part) {
        return part.getAttachments().stream()
                .filter(StoredRepresentation.class::isInstance)
                .map(StoredRepresentation.class::cast)
                .toList();
    }

    @Override
    protected void fill(Form rows, Part part) {
        for (StoredRepresentation stored : structure(part)) {
            rows.heading("Stored " + stored.getRepresentation());
            rows.value("Data file", stored::getFile);
            for (EAttribute attribute : stored.eClass().getEAttributes()) {
                rows.value(
                        Figures.label(
                                attribute.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT)),
                        () -> stored.eGet(attribute) instanceof Number number
                                ? Numbers.rounded(number.doubleValue(), 4)
                                : String.valueOf(stored.eGet(attribute)));
            }
            rows.button(
                    "Remove Stored " + Figures.label(stored.getRepresentation()),
                    () -> edit("Remove Stored Representation", () -> EcoreUtil.remove(stored)));
        }
    }
}
