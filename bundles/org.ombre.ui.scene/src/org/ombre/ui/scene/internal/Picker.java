package org.ombre.ui.scene.internal;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ombre.render.Hit;

/** The banner that shows while clicks go to another bundle's tool. */
final class Picker {
    private final Composite banner;
    private final Label prompt;
    private Consumer<Hit> picked;
    private Runnable ended;

    Picker(Composite banner) {
        this.banner = banner;
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).applyTo(banner);
        prompt = new Label(banner, SWT.WRAP);
        prompt.setFont(org.eclipse.jface.resource.JFaceResources.getBannerFont());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(prompt);
        Button done = new Button(banner, SWT.PUSH);
        done.setText("Done");
        done.addListener(SWT.Selection, event -> stop());
        setShown(false);
    }

    void start(String text, Consumer<Hit> receiver, Runnable end) {
        picked = receiver;
        ended = end;
        prompt.setText(Readout.literal(text));
        setShown(true);
    }

    /** Returns false if nothing is being picked. */
    boolean offer(Hit hit) {
        if (picked == null) {
            return false;
        }
        picked.accept(hit);
        return true;
    }

    void stop() {
        if (picked != null) {
            picked = null;
            setShown(false);
            ended.run();
        }
    }

    private void setShown(boolean shown) {
        ((GridData) banner.getLayoutData()).exclude = !shown;
        banner.setVisible(shown);
        banner.getParent().layout(true, true);
    }
}
