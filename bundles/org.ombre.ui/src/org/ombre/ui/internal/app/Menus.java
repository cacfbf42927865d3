package org.ombre.ui.internal.app;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The main menu and toolbar. Their ids are Ombre's own, which keeps out what the platform adds for programmers. */
final class Menus extends ActionBarAdvisor {
    private IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
        // The keys of views and editors work only for actions that are registered.
        Stream.of(
                        ActionFactory.COPY,
                        ActionFactory.CUT,
                        ActionFactory.PASTE,
                        ActionFactory.RENAME,
                        ActionFactory.REFRESH,
                        ActionFactory.SELECT_ALL)
                .forEach(factory -> register(factory.create(owner)));
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, "&File", "file", "open", "close", "save", "transfer", "additions", "exit");
        add(file, "close", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        add(file, "save", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        MenuManager recent = new MenuManager("Open &Recent");
        recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
        file.appendToGroup("open", recent);
        add(file, "exit", ActionFactory.QUIT);

        MenuManager edit = menu(bar, "&Edit", "edit", "undo", "elements", "additions");
        add(edit, "undo", ActionFactory.UNDO, ActionFactory.REDO);
        add(edit, "elements", ActionFactory.DELETE);

        menu(bar, "&Design", "design", "add", "arrange", "tools", "check", "build", "additions");

        MenuManager windows = menu(bar, "&Window", "window", "views", "additions", "preferences");
        MenuManager views = new MenuManager("Show &View");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        windows.appendToGroup("views", views);
        add(windows, "views", ActionFactory.RESET_PERSPECTIVE);
        add(windows, "preferences", ActionFactory.PREFERENCES);

        add(menu(bar, "&Help", "help", "start", "additions", "software", "about"), "about", ActionFactory.ABOUT);
    }

    /** Made here, so that its marker exists whichever plug-in's buttons come first. */
    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(bar.getStyle());
        tools.add(new GroupMarker("start"));
        tools.add(new GroupMarker("additions"));
        bar.add(new ToolBarContributionItem(tools, "org.ombre.ui.toolbar"));
    }

    private static MenuManager menu(IMenuManager bar, String label, String name, String... groups) {
        MenuManager menu = new MenuManager(label, "org.ombre.ui.menu." + name);
        Arrays.stream(groups).forEach(group -> menu.add(new Separator(group)));
        bar.add(menu);
        return menu;
    }

    private void add(MenuManager menu, String group, ActionFactory... factories) {
        for (ActionFactory factory : factories) {
            IAction action = factory.create(window);
            register(action);
            menu.appendToGroup(group, action);
        }
    }
}
