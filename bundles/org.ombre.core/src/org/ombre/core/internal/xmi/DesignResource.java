package org.ombre.core.internal.xmi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.ombre.core.InputException;
import org.ombre.model.Design;
import org.ombre.model.ModelPackage;
import org.xml.sax.helpers.DefaultHandler;

/** The XMI form of a design. It depends on no extension or plug-in: what they add is kept as text. */
public final class DesignResource extends IsolatedResource {
    private static final Pattern VERSION = Pattern.compile("\\sformatVersion=[\"'](\\d{1,9})[\"']");

    public DesignResource(URI uri) {
        super(uri);
    }

    public Design read(Path file) throws IOException {
        String text = text(file, "a design");
        if (!text.contains(ModelPackage.eNS_URI)) {
            throw new InputException("not an Ombre design; to make one from a part, use 'ombre new'");
        }
        Matcher version = VERSION.matcher(text);
        if (version.find() && Integer.parseInt(version.group(1)) > FormatVersions.NEWEST) {
            throw new InputException("saved by a newer Ombre, in format " + version.group(1) + "; this one reads up to "
                    + FormatVersions.NEWEST);
        }
        parse(text, "the design");
        if (getContents().size() != 1 || !(getContents().get(0) instanceof Design)) {
            throw new InputException("the design is damaged: its root is not one Design element");
        }
        return (Design) getContents().get(0);
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new DesignHandler(resource, helper, options);
            }
        };
    }

    @Override
    protected XMLSave createXMLSave() {
        return new DesignWriter(createXMLHelper());
    }
}
