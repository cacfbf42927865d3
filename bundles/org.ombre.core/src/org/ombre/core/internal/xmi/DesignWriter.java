package org.ombre.core.internal.xmi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.model.Design;
import org.ombre.model.Extensible;
import org.ombre.model.Extra;
import org.ombre.model.ExtraValue;
import org.ombre.model.ModelPackage;

/** Writes each {@link Extra} as the XML that {@link DesignHandler} took it from. */
final class DesignWriter extends XMISaveImpl {
    /** The prefixes that EMF declares at the root. */
    private final Map<String, String> standard = new HashMap<>(
            Map.of("xmlns:xmi", "http://www.omg.org/XMI", "xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance"));

    private final Map<String, String> added = new TreeMap<>();

    DesignWriter(XMLHelper helper) {
        super(helper);
    }

    @Override
    protected void saveTypeAttribute(@Nullable EClass type) {
        if (type != ModelPackage.Literals.MISSING_ATTACHMENT) {
            super.saveTypeAttribute(type);
        }
    }

    @Override
    protected void saveElementID(@Nullable EObject element) {
        if (element instanceof Design design) {
            design.eAllContents().forEachRemaining(this::reservePrefix);
            reservePrefix(design);
        }
        if (element instanceof Extensible extensible
                && !ExtraNames.type(extensible).isEmpty()) {
            writeType(ExtraNames.type(extensible));
        } else if (element != null && element.eClass() == ModelPackage.Literals.MISSING_ATTACHMENT) {
            super.saveTypeAttribute(element.eClass());
        }
        super.saveElementID(element);
    }

    @Override
    protected void saveContainedSingle(@Nullable EObject element, @Nullable EStructuralFeature feature) {
        if (feature == ModelPackage.Literals.EXTENSIBLE__EXTRA && element instanceof Extensible extensible) {
            writeContent(extensible.getExtra());
        } else {
            super.saveContainedSingle(element, feature);
        }
    }

    @Override
    public void addNamespaceDeclarations() {
        super.addNamespaceDeclarations();
        added.forEach((name, namespace) -> doc.addAttribute(name, escape.convert(namespace)));
    }

    private void reservePrefix(EObject element) {
        EPackage owner = element.eClass().getEPackage();
        standard.put(ExtraNames.DECLARATION + helper.getPrefix(owner), owner.getNsURI());
    }

    private void writeType(String type) {
        declareXSI = true;
        doc.addAttribute("xsi:type", escape.convert(type));
    }

    private void writeContent(Extra extra) {
        for (ExtraValue value : extra.getValues()) {
            if (!value.getName().startsWith(ExtraNames.DECLARATION) || !declareAtRoot(value)) {
                doc.addAttribute(value.getName(), escape.convert(text(value)));
            }
        }
        for (Extra child : extra.getChildren()) {
            doc.startElement(child.getTag());
            if (!child.getType().isEmpty()) {
                writeType(child.getType());
            }
            writeContent(child);
            if (child.getText().isEmpty()) {
                doc.endElement();
            } else if (child.getChildren().isEmpty()) {
                doc.endContentElement(escape.convertText(child.getText()));
            } else {
                doc.addText(escape.convertText(child.getText()));
                doc.endElement();
            }
        }
    }

    /** False if the prefix means something else there. */
    private boolean declareAtRoot(ExtraValue declaration) {
        declareXSI |= declaration.getName().equals("xmlns:xsi");
        String meaning = standard.containsKey(declaration.getName())
                ? standard.get(declaration.getName())
                : added.computeIfAbsent(declaration.getName(), name -> declaration.getText());
        return meaning.equals(declaration.getText());
    }

    private String text(ExtraValue value) {
        List<String> paths = value.getTargets().stream()
                .filter(target -> target.eResource() == value.eResource())
                .map(target -> target.eResource().getURIFragment(target))
                .toList();
        return paths.isEmpty() ? value.getText() : String.join(" ", paths);
    }
}
