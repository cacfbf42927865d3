package org.ombre.ui.internal.manual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.ombre.ui.internal.Labels;

/** Lays out the Markdown that the manual uses: headings, paragraphs, lists, code, tables, pictures and links. */
final class MarkdownPage {
    static final int WIDTH = 820;

    private static final Pattern BLOCK =
            Pattern.compile("```[^\\n]*\\n(.*?)\\n```|([^\\n].*?)(?=\\n\\n|\\z)", Pattern.DOTALL);
    private static final Pattern PICTURE = Pattern.compile("!\\[[^\\]]*]\\((.*\\.png)\\)");
    private static final Pattern MARKED = Pattern.compile("`([^`]*)`|(\\*\\*?)([^*\\s][^*]*)\\2");

    private final Composite body;
    private final Path file;
    private final Consumer<String> follow;
    private final Map<String, Control> headings = new HashMap<>();

    MarkdownPage(Composite body, Path file, Consumer<String> follow) {
        this.body = body;
        this.file = file;
        this.follow = follow;
    }

    void add(String markdown) {
        BLOCK.matcher(markdown.replace("\r", "").strip()).results().forEach(block -> {
            if (block.group(1) != null) {
                code(block.group(1));
            } else {
                block(block.group(2));
            }
        });
    }

    /** @param anchor as GitHub spells it: in lower case, with hyphens for spaces and no other punctuation */
    Optional<Control> heading(String anchor) {
        return Optional.ofNullable(headings.get(anchor));
    }

    private void block(String text) {
        Matcher picture = PICTURE.matcher(text);
        if (text.startsWith("#")) {
            String title = plain(text.replaceFirst("#+ *", ""));
            Label heading = Labels.paragraph(body, title, 1);
            headings.putIfAbsent(
                    title.toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                            .replace(' ', '-'),
                    heading);
            embolden(heading, text.startsWith("###") ? 0 : text.startsWith("##") ? 3 : 8);
        } else if (text.startsWith("    ")) {
            code(text.stripIndent());
        } else if (text.startsWith("|")) {
            table(text.lines()
                    .filter(line -> !line.matches("[-|: ]+"))
                    .map(line -> line.substring(1).split("(?<!\\\\)\\|"))
                    .toList());
        } else if (picture.matches()) {
            picture(file.resolveSibling(picture.group(1)));
        } else {
            for (String item : text.split("\n(?=- |\\d+\\. )")) {
                GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(220, SWT.DEFAULT)
                        .applyTo(prose(body, item.replaceFirst("^- ", "• ")));
            }
        }
    }

    private Link prose(Composite parent, String text) {
        Link link = new Link(parent, SWT.NONE);
        link.setText(Labels.literal(plain(text)).replaceAll("!?\\[([^\\]]+)]\\(([^)]+)\\)", "<a href=\"$2\">$1</a>"));
        link.addListener(SWT.Selection, event -> follow.accept(event.text));
        return link;
    }

    /** Without the marks for code and emphasis. A star within code, as in a formula, is text. */
    private static String plain(String text) {
        return MARKED.matcher(text)
                .replaceAll(marked ->
                        Matcher.quoteReplacement(marked.group(1) != null ? marked.group(1) : plain(marked.group(3))))
                .replace("\\|", "|")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private void code(String lines) {
        Text text = new Text(body, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
        text.setFont(JFaceResources.getTextFont());
        text.setText(lines);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(16, 0)
                .hint(220, SWT.DEFAULT)
                .applyTo(text);
    }

    private void table(List<String[]> rows) {
        int columns = rows.get(0).length;
        Composite table = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(16, 6).applyTo(table);
        // A column's share of the width follows its longest cell, within bounds that keep short ones on a line.
        int[] weights = IntStream.range(0, columns)
                .map(column -> Math.min(60, 4 + longestCell(rows, column)))
                .toArray();
        int total = Math.max(100, Arrays.stream(weights).sum());
        for (String[] row : rows) {
            for (int column = 0; column < columns; column++) {
                Link cell = prose(table, cell(row, column));
                GridDataFactory.fillDefaults()
                        .hint((WIDTH - 16 * columns) * weights[column] / total, SWT.DEFAULT)
                        .applyTo(cell);
                if (row == rows.get(0)) {
                    embolden(cell, 0);
                }
            }
        }
    }

    /** A link's target takes no room. */
    private static int longestCell(List<String[]> rows, int column) {
        return rows.stream()
                .mapToInt(
                        row -> cell(row, column).replaceAll("]\\([^)]*\\)", "").length())
                .max()
                .orElse(0);
    }

    private static String cell(String[] row, int column) {
        return column < row.length ? row[column] : "";
    }

    private void picture(Path png) {
        if (!Files.isRegularFile(png)) {
            return;
        }
        Image image = new Image(body.getDisplay(), png.toString());
        Rectangle size = image.getBounds();
        int width = Math.min(WIDTH, size.width);
        int height = size.height * width / size.width;
        Canvas canvas = new Canvas(body, SWT.NONE);
        GridDataFactory.swtDefaults().hint(width, height).applyTo(canvas);
        canvas.addDisposeListener(event -> image.dispose());
        canvas.addPaintListener(event -> {
            GC gc = event.gc;
            gc.setInterpolation(SWT.HIGH);
            gc.drawImage(image, 0, 0, size.width, size.height, 0, 0, width, height);
        });
    }

    private static void embolden(Control control, int morePoints) {
        FontDescriptor font = JFaceResources.getDefaultFontDescriptor()
                .increaseHeight(morePoints)
                .setStyle(SWT.BOLD);
        control.setFont(JFaceResources.managerFor(control).create(font));
    }
}
