package org.ombre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ombre.ui.tests.Workbench.controls;
import static org.ombre.ui.tests.Workbench.execute;
import static org.ombre.ui.tests.Workbench.press;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ManualWindowTest {
    private Shell manual;

    @BeforeEach
    void open() {
        execute("org.ombre.ui.manual");
        manual = Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals("Manual"))
                .findFirst()
                .orElseThrow();
    }

    @AfterEach
    void close() {
        press(manual, "Close");
    }

    @Test
    void aLinkLeadsToAPageInAnotherFolderAndBackReturns() {
        click("../reference/workbench.md");
        assertEquals("The workbench", title());
        assertTrue(controls(manual, Link.class).stream()
                .noneMatch(link -> link.getText().contains("**")));
        press(manual, "Back");
        assertEquals("Getting started", title());
    }

    @Test
    void aLinkToAHeadingScrollsThereAndBackReturnsToTheSamePlace() {
        press(manual, "Contents");
        click("reference/checking.md");
        click("#forbidden-ranges");
        int scrolled = scroller().getOrigin().y;
        int heading = controls(manual, Label.class).stream()
                .filter(label -> label.getText().equals("Forbidden ranges"))
                .findFirst()
                .orElseThrow()
                .getLocation()
                .y;
        assertTrue(scrolled > 0
                && scrolled <= heading
                && heading < scrolled + scroller().getClientArea().height);

        click("verifying.md");
        assertEquals(0, scroller().getOrigin().y);
        press(manual, "Back");
        assertEquals("Checking", title());
        assertEquals(scrolled, scroller().getOrigin().y);
    }

    private void click(String target) {
        Link link = controls(manual, Link.class).stream()
                .filter(each -> each.getText().contains("<a href=\"" + target + "\">"))
                .findFirst()
                .orElseThrow();
        Event click = new Event();
        click.text = target;
        link.notifyListeners(SWT.Selection, click);
        Workbench.settle();
    }

    private String title() {
        return controls(manual, Label.class).get(0).getText();
    }

    private ScrolledComposite scroller() {
        return controls(manual, ScrolledComposite.class).get(0);
    }
}
