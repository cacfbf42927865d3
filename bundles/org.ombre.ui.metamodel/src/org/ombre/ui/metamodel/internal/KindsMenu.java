package org.ombre.ui.metamodel.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.ombre.core.edit.MaterialEdits;
import org.ombre.core.metamodel.Extensions;
import org.ombre.core.metamodel.Kind;
import org.ombre.model.Composition;
import org.ombre.model.Extensible;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.Icons;
import org.ombre.ui.internal.Labels;

/** A menu entry for each kind that the active design's extensions define. */
public final class KindsMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return DesignSession.active().stream()
                .flatMap(session ->
                        Extensions.of(session.design()).kinds().stream().map(kind -> item(session, kind)))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(DesignSession session, Kind kind) {
        if (kind.base() == ModelPackage.Literals.MATERIAL) {
            return item(
                    "Add Material: ",
                    kind,
                    "add-material",
                    true,
                    () -> session.apply(MaterialEdits.add(session.design(), kind)));
        }
        boolean isPart = kind.base() == ModelPackage.Literals.PART;
        Optional<Part> part = session.selected(Part.class)
                .or(() -> Optional.of(session.design().getParts())
                        .filter(all -> all.size() == 1)
                        .map(all -> all.get(0)));
        Optional<? extends Extensible> target =
                isPart ? part : session.selected(Composition.class).or(() -> part.map(Part::getComposition));
        return item(
                isPart ? "Make Part: " : "Grade By: ",
                kind,
                isPart ? "part" : "composition",
                target.isPresent(),
                () -> {
                    Extensible element = target.orElseThrow();
                    session.apply(KindChoice.of(session, element, kind));
                    session.select(List.of(element));
                });
    }

    private static IContributionItem item(String verb, Kind kind, String icon, boolean enabled, Runnable body) {
        ActionContributionItem item = new ActionContributionItem(
                EditActions.action(verb + Labels.literal(kind.label()), kind.help(), Icons.descriptor(icon), body));
        item.getAction().setEnabled(enabled);
        return item;
    }
}
