package org.ombre.core.design;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.ombre.core.InputException;
import org.ombre.core.io.TextFiles;
import org.ombre.model.Design;
import org.ombre.model.ModelPackage;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/** The XMI form of a design. Reading one opens no other file or address, whatever it refers to. */
final class DesignResource extends XMIResourceImpl {
    private static final long MAX_BYTES = 32 << 20;
    private static final Pattern VERSION = Pattern.compile("\\sformatVersion=[\"'](\\d{1,9})[\"']");

    DesignResource(URI uri) {
        super(uri);
        setEncoding("UTF-8");
        ResourceSet isolated = new ResourceSetImpl();
        isolated.getURIConverter().getURIHandlers().clear();
        isolated.getPackageRegistry().put(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
        isolated.getResources().add(this);
    }

    Design read(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new InputException("too large for a design, whose limit is " + (MAX_BYTES >> 20) + " MB");
        }
        String text = TextFiles.decode(Files.readAllBytes(file));
        if (!text.contains(ModelPackage.eNS_URI)) {
            throw new InputException("not an Ombre design; to make one from a part, use 'ombre new'");
        }
        Matcher version = VERSION.matcher(text);
        if (version.find() && Integer.parseInt(version.group(1)) > DesignFiles.FORMAT_VERSION) {
            throw new InputException("saved by a newer Ombre, in format " + version.group(1) + "; this one reads up to "
                    + DesignFiles.FORMAT_VERSION);
        }
        parse(text.stripLeading());
        if (getContents().size() != 1 || !(getContents().get(0) instanceof Design)) {
            throw new InputException("the design is damaged: its root is not one Design element");
        }
        return (Design) getContents().get(0);
    }

    void write(OutputStream out) throws IOException {
        save(
                out,
                Map.of(
                        XMLResource.OPTION_LINE_DELIMITER,
                        "\n",
                        XMLResource.OPTION_PROCESS_DANGLING_HREF,
                        XMLResource.OPTION_PROCESS_DANGLING_HREF_DISCARD));
    }

    private void parse(String text) {
        Map<String, Boolean> features = Map.of("http://apache.org/xml/features/disallow-doctype-decl", true);
        try {
            load(new InputSource(new StringReader(text)), Map.of(XMLResource.OPTION_PARSER_FEATURES, features));
        } catch (IOException | RuntimeException e) {
            throw new InputException("the design is damaged: " + explain(e), e);
        }
    }

    private static String explain(Exception failure) {
        Throwable cause = failure instanceof Resource.IOWrappedException ? failure.getCause() : failure;
        if (cause instanceof SAXParseException syntax) {
            return "line " + syntax.getLineNumber() + ": " + syntax.getMessage();
        }
        if (cause instanceof XMIException content) {
            // EMF appends the position in brackets.
            return "line " + content.getLine() + ": "
                    + content.getMessage().replaceFirst(" \\(.*, -?\\d+, -?\\d+\\)$", "");
        }
        return String.valueOf(cause.getMessage());
    }
}
