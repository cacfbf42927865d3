package org.ombre.ui.internal.outline;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.ombre.model.Design;

/** The headings of the Outline. */
enum Branch {
    MATERIALS("Materials", "material", Design::getMaterials),
    PARTS("Parts", "part", Design::getParts),
    JOBS("Jobs", "job", Design::getJobs);

    final String label;
    final String icon;
    final Function<Design, List<? extends EObject>> members;

    Branch(String label, String icon, Function<Design, List<? extends EObject>> members) {
        this.label = label;
        this.icon = icon;
        this.members = members;
    }
}
