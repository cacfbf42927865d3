package org.ombre.core.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ombre.core.InputException;

/**
 * Streams through XML in any encoding, within the {@link Limits}. Document types are ignored, so no entity is ever
 * expanded or fetched. Every fault is an {@link InputException} that starts with the line.
 *
 * <p>A new reader stands on the root element. Whatever is not asked for is skipped:
 *
 * <pre>
 * for (int parent = xml.depth(); xml.nextChild(parent); ) {
 *     if (xml.is("vertex")) { ... xml.number("x") ... }
 * }
 * </pre>
 */
public final class XmlReader implements Closeable {
    private final XmlText text;
    private final XMLStreamReader parser;
    private int depth;

    /** Takes over the stream, and closes it when closed. */
    public XmlReader(InputStream in) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        text = new XmlText(in);
        try {
            parser = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        while (depth == 0) {
            advance();
        }
    }

    /** How many elements are open: 1 on the root. */
    public int depth() {
        return depth;
    }

    /** Moves to the next child of the element at this depth; false once that element has ended. */
    public boolean nextChild(int parentDepth) throws IOException {
        while (depth >= parentDepth) {
            if (advance() == XMLStreamConstants.START_ELEMENT && depth == parentDepth + 1) {
                return true;
            }
        }
        return false;
    }

    /** The element's name without its prefix. */
    public String name() {
        return parser.getLocalName();
    }

    /** Whether the element has this name, in any case and any namespace. */
    public boolean is(String name) {
        return name.equalsIgnoreCase(parser.getLocalName());
    }

    /** The element's namespace, or empty. */
    public String namespace() {
        return Objects.toString(parser.getNamespaceURI(), "");
    }

    /** The namespace that a prefix stands for here, or empty. */
    public String namespaceOf(String prefix) {
        return Objects.toString(parser.getNamespaceURI(prefix), "");
    }

    /** The attribute with this name in any case and no prefix, or empty. */
    public String attribute(String name) {
        return attribute("", name);
    }

    /** The attribute with this namespace and name, or empty. */
    public String attribute(String namespace, String name) {
        for (int index = 0; index < parser.getAttributeCount(); index++) {
            if (name.equalsIgnoreCase(parser.getAttributeLocalName(index))
                    && namespace.equals(Objects.toString(parser.getAttributeNamespace(index), ""))) {
                return parser.getAttributeValue(index);
            }
        }
        return "";
    }

    /** An attribute that must be there. */
    public String required(String name) {
        String value = attribute(name).strip();
        if (value.isEmpty()) {
            throw error("<" + name() + "> has no '" + name + "'");
        }
        return value;
    }

    public double number(String attribute) {
        return toNumber(required(attribute));
    }

    public int integer(String attribute) {
        return toInteger(required(attribute));
    }

    /** Reads to the element's end, and returns its own text without the white space around it. */
    public String text() throws IOException {
        StringBuilder content = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (depth == own && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                content.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
                // Bulk data may be longer than a tag, so only memory bounds it.
                if (content.length() > Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 8)) {
                    throw error(
                            "an element holds more text than fits in memory; allow more with -Xmx in OMBRE_JAVA_OPTS");
                }
            }
        }
        return content.toString().strip();
    }

    /** Converts a finite number, with a decimal point or comma, that was found here. */
    public double toNumber(String word) {
        double value = Decimals.parse(word.toCharArray(), 0, word.length());
        if (Double.isNaN(value)) {
            throw error("expected a number but found " + Tokens.quoted(word));
        }
        return value;
    }

    /** Converts a whole number that was found here. */
    public int toInteger(String word) {
        long value = Decimals.whole(word.toCharArray(), 0, word.length());
        if (value != (int) value) {
            throw error("expected a whole number but found " + Tokens.quoted(word));
        }
        return (int) value;
    }

    public int line() {
        return Math.max(1, parser.getLocation().getLineNumber()) + text.linesSkipped();
    }

    /** A fault on the current line, for the caller to throw. */
    public InputException error(String cause) {
        return new InputException("line " + line() + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private int advance() throws IOException {
        int event;
        try {
            event = parser.next();
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (java.util.MissingResourceException e) {
            throw error("the XML is not well formed"); // The JDK lacks the words for some faults in a document type.
        }
        text.eventSeen(event == XMLStreamConstants.START_ELEMENT);
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING.most()) {
            throw error("elements are nested deeper than the limit of " + Limits.NESTING.most());
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    private InputException malformed(XMLStreamException failure) throws IOException {
        if (failure.getNestedException() instanceof IOException cause && !text.hasEnded()) {
            throw cause;
        }
        Location place = failure.getLocation();
        int line = (place == null ? 1 : Math.max(1, place.getLineNumber())) + text.linesSkipped();
        String reason = PlainText.line(String.valueOf(failure.getMessage()).replaceFirst("(?s)^.*?Message: ", ""));
        String cause =
                text.hasEnded() ? "the XML ends too early; it is cut off" : "the XML is not well formed: " + reason;
        return new InputException("line " + line + ": " + cause, failure);
    }
}
