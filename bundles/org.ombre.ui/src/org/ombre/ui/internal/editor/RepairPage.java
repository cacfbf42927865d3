package org.ombre.ui.internal.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.ombre.core.InputException;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.TextFiles;
import org.ombre.ui.internal.Labels;

/** Stands in for the pages while a design cannot be read: it says why, and lets the user mend the text. */
final class RepairPage {
    private static final long MAX_BYTES = 2 << 20;
    private static final Pattern LINE = Pattern.compile("line (\\d{1,9}):");

    private final Path file;
    private final Composite body;
    private final Label explanation;
    private final StyledText source;
    private String stored = "";

    /** @param retry saves if need be, and opens the design again */
    RepairPage(Composite parent, Path file, String failure, Runnable edited, Runnable retry) {
        this.file = file;
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(16, 16).spacing(0, 10).applyTo(body);
        Labels.paragraph(body, "This design cannot be opened", 1).setFont(JFaceResources.getHeaderFont());
        explanation = Labels.paragraph(body, "", 1);
        Optional<String> text = read();
        Labels.paragraph(
                body,
                text.isPresent()
                        ? "Mend the text below, or put back a good copy of the file. The damaged one is kept beside it, with the ending .damaged."
                        : "Put back a good copy of the file.",
                1);
        source = new StyledText(body, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).exclude(text.isEmpty()).applyTo(source);
        source.setVisible(text.isPresent());
        source.setFont(JFaceResources.getTextFont());
        stored = text.orElse("");
        source.setText(stored);
        source.addModifyListener(event -> edited.run());
        Button button = new Button(body, SWT.PUSH);
        button.setText(text.isPresent() ? "Save and Try Again" : "Try Again");
        button.addListener(SWT.Selection, event -> retry.run());
        explain(failure);
    }

    Control control() {
        return body;
    }

    boolean isDirty() {
        return !source.isDisposed() && !source.getText().equals(stored);
    }

    void explain(String failure) {
        explanation.setText(Labels.literal(failure));
        explanation.requestLayout();
        Matcher place = LINE.matcher(failure);
        if (place.find()) {
            int line = Math.max(0, Math.min(source.getLineCount(), Integer.parseInt(place.group(1))) - 1);
            source.setSelection(
                    source.getOffsetAtLine(line),
                    source.getOffsetAtLine(line) + source.getLine(line).length());
        }
    }

    void save() {
        if (isDirty()) {
            Path backup = file.resolveSibling(file.getFileName() + ".damaged");
            if (Files.exists(file) && !Files.exists(backup)) {
                AtomicFiles.write(backup, out -> Files.copy(file, out));
            }
            String text = source.getText();
            AtomicFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
            stored = text;
        }
    }

    private Optional<String> read() {
        try {
            return Files.size(file) > MAX_BYTES
                    ? Optional.empty()
                    : Optional.of(TextFiles.decode(Files.readAllBytes(file))).filter(text -> text.indexOf(0) < 0);
        } catch (IOException | InputException e) {
            return Optional.empty();
        }
    }
}
