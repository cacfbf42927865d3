package org.ombre.ui.metamodel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.ombre.core.metamodel.Kinds;
import org.ombre.ui.forms.Form;
import org.ombre.ui.internal.Icons;

/** The editor's actions, for its toolbar, its context menus and the Edit menu. */
final class EditActions {
    private final Metamodel model;
    private final UndoRedoActionGroup undo;
    private final List<IAction> additions = new ArrayList<>();
    private final IAction attribute;
    private final IAction delete;

    EditActions(Metamodel model, IWorkbenchPartSite site) {
        this.model = model;
        undo = new UndoRedoActionGroup(site, model.undoContext(), true);
        Edits edits = new Edits(model);
        for (EClass base : Kinds.BASES) {
            ImageDescriptor icon = Icons.descriptor("add-" + base.getName().toLowerCase(Locale.ROOT));
            additions.add(action(
                    base.getName(),
                    "Add a kind of " + base.getName().toLowerCase(Locale.ROOT),
                    icon,
                    () -> edits.addKind(base)));
        }
        attribute = action(
                "Attribute",
                "Add an attribute to the selected class",
                EcoreLabels.icon("attribute"),
                edits::addAttribute);
        additions.add(attribute);
        additions.add(action(
                "Choices",
                "Add a list of choices, as a type for attributes",
                EcoreLabels.icon("choices"),
                edits::addChoices));
        delete = action("Delete", "Delete the selection", Icons.descriptor("remove"), edits::delete);
        delete.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_DELETE);
        update();
    }

    static IAction action(String text, String tip, ImageDescriptor icon, Runnable body) {
        IAction action = new Action(text, icon) {
            @Override
            public void run() {
                Form.commitTyping();
                body.run();
            }
        };
        action.setToolTipText(tip);
        return action;
    }

    void update() {
        attribute.setEnabled(new Edits(model).selectedClass().isPresent());
        delete.setEnabled(!model.isReadOnly() && model.selection() != model.root());
    }

    void fillToolBar(IContributionManager bar) {
        for (IAction action : additions) {
            ActionContributionItem item = new ActionContributionItem(action);
            item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
            bar.add(item);
            bar.add(new Separator());
        }
    }

    void addMenu(Control control) {
        if (!model.isReadOnly()) {
            MenuManager menu = new MenuManager();
            MenuManager add = new MenuManager("Add");
            additions.forEach(add::add);
            menu.add(add);
            menu.add(delete);
            control.setMenu(menu.createContextMenu(control));
            control.addDisposeListener(event -> menu.dispose());
        }
    }

    /** @param deletes false where the Delete key is for text */
    void fillActionBars(IActionBars bars, boolean deletes) {
        undo.fillActionBars(bars);
        bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), deletes ? delete : null);
        bars.updateActionBars();
    }

    void dispose() {
        undo.dispose();
    }
}
