package org.ombre.ui.internal.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.ombre.ui.DesignPage;
import org.ombre.ui.DesignSession;
import org.ombre.ui.internal.Labels;

/** One editor's contributed pages, each made when it is first shown. */
final class Pages {
    private final List<IConfigurationElement> declared = Arrays.stream(
                    Platform.getExtensionRegistry().getConfigurationElementsFor("org.ombre.ui.pages"))
            .sorted(Comparator.comparingInt(Pages::order))
            .toList();
    private final Map<Integer, DesignPage> created = new HashMap<>();
    private DesignPage visible;

    List<String> attribute(String name) {
        return declared.stream()
                .map(page -> Objects.requireNonNullElse(page.getAttribute(name), ""))
                .toList();
    }

    Optional<DesignPage> visible() {
        return Optional.ofNullable(visible);
    }

    void show(int index, Composite holder, DesignSession session) {
        if (holder.getChildren().length == 0) {
            create(index, holder, session);
            holder.layout(true, true);
        }
        if (visible != created.get(index)) {
            visible().ifPresent(page -> page.setVisible(false));
            visible = created.get(index);
            visible().ifPresent(page -> page.setVisible(true));
        }
    }

    private void create(int index, Composite holder, DesignSession session) {
        IConfigurationElement element = declared.get(index);
        try {
            DesignPage page = (DesignPage) element.createExecutableExtension("class");
            page.create(holder, session);
            created.put(index, page);
        } catch (CoreException | RuntimeException | LinkageError e) {
            String message =
                    "The page of the plug-in " + element.getContributor().getName() + " failed: " + e;
            ILog.of(Pages.class).error(message, e);
            Arrays.stream(holder.getChildren()).forEach(Control::dispose);
            new Label(holder, SWT.WRAP).setText(Labels.literal(message));
        }
    }

    private static int order(IConfigurationElement page) {
        String order = page.getAttribute("order");
        return order != null && order.matches("\\d{1,9}") ? Integer.parseInt(order) : 500;
    }
}
