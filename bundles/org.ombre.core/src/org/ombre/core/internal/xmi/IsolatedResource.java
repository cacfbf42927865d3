package org.ombre.core.internal.xmi;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.io.TextFiles;
import org.ombre.core.io.Tokens;
import org.ombre.model.ModelPackage;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/** XMI that opens no other file or address, whatever it refers to. It sees the installed packages only. */
public class IsolatedResource extends XMIResourceImpl {
    private static final long MAX_BYTES = 32 << 20;
    private static final Pattern NOT_XML =
            Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\p{Cs}\\x{fffe}\\x{ffff}]");
    private static final long MAX_TAGS = 500_000;

    public IsolatedResource(URI uri) {
        super(uri);
        setEncoding("UTF-8");
        ResourceSet isolated = new ResourceSetImpl() {
            @Override
            public @Nullable Resource getResource(@Nullable URI other, boolean load) {
                // Other Ecore editors refer to Ombre's metamodel by the path of its file.
                return other != null && "design.ecore".equals(other.lastSegment())
                        ? ModelPackage.eINSTANCE.eResource()
                        : super.getResource(other, false);
            }
        };
        isolated.getURIConverter().getURIHandlers().clear();
        isolated.getPackageRegistry().put(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
        isolated.getResources().add(this);
    }

    public static URI uriOf(Path file) {
        return URI.createFileURI(file.toAbsolutePath().toString());
    }

    /** @param noun such as "a design" */
    public static String text(Path file, String noun) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new InputException("too large for " + noun + ", whose limit is " + (MAX_BYTES >> 20) + " MB");
        }
        String text = TextFiles.decode(Files.readAllBytes(file)).stripLeading();
        if (text.chars().filter(character -> character == '<').count() > MAX_TAGS) {
            throw new InputException("too large for " + noun + ", whose limit is " + MAX_TAGS + " XML tags");
        }
        return text;
    }

    /** @param noun such as "the design" */
    public final void parse(String text, String noun) {
        Map<String, Boolean> features = Map.of("http://apache.org/xml/features/disallow-doctype-decl", true);
        try {
            load(new InputSource(new StringReader(text)), Map.of(XMLResource.OPTION_PARSER_FEATURES, features));
        } catch (IOException | RuntimeException e) {
            throw new InputException(noun + " is damaged: " + explain(e), e);
        }
    }

    /** @throws InputException if a text has a character that XML cannot hold */
    public final void write(OutputStream out) throws IOException {
        getAllContents().forEachRemaining(IsolatedResource::requireWritable);
        save(
                out,
                Map.of(
                        XMLResource.OPTION_LINE_DELIMITER,
                        "\n",
                        XMLResource.OPTION_PROCESS_DANGLING_HREF,
                        XMLResource.OPTION_PROCESS_DANGLING_HREF_DISCARD));
    }

    private static void requireWritable(EObject element) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (element.eGet(attribute) instanceof String text) {
                Matcher stray = NOT_XML.matcher(text);
                if (stray.find()) {
                    throw new InputException(String.format(
                                    Locale.ROOT,
                                    "the %s %s cannot be saved, because it holds the invisible character U+%04X; type it again",
                                    attribute.getName(),
                                    Tokens.quoted(text),
                                    text.codePointAt(stray.start())))
                            .about(element);
                }
            }
        }
    }

    private static String explain(Exception failure) {
        Throwable cause = failure instanceof Resource.IOWrappedException ? failure.getCause() : failure;
        if (cause instanceof SAXParseException syntax) {
            boolean isDoctype = String.valueOf(syntax.getMessage()).contains("disallow-doctype-decl");
            return "line " + syntax.getLineNumber() + ": "
                    + (isDoctype ? "a DOCTYPE is not allowed; remove it" : syntax.getMessage());
        }
        if (cause instanceof XMIException content) {
            // EMF appends the position in brackets.
            return "line " + content.getLine() + ": "
                    + content.getMessage().replaceFirst(" \\(.*, -?\\d+, -?\\d+\\)$", "");
        }
        return String.valueOf(cause.getMessage());
    }
}
