package org.ombre.ui.metamodel.internal;

import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.ombre.core.io.FilePaths;
import org.ombre.core.metamodel.Kind;

/** A menu entry for each package of Ombre's own metamodel. */
public final class OwnPackagesMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return MetamodelFiles.ombres().stream()
                .map(file -> new ActionContributionItem(EditActions.action(
                        Kind.label(FilePaths.stem(file)),
                        "",
                        EcoreLabels.icon("package"),
                        () -> MetamodelFiles.open(file))))
                .toArray(IContributionItem[]::new);
    }
}
