package org.ombre.core.internal.xmi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.model.Design;
import org.ombre.model.Extensible;
import org.ombre.model.Extra;
import org.ombre.model.ExtraValue;
import org.ombre.model.ModelFactory;
import org.ombre.model.ModelPackage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.NamespaceSupport;

/**
 * Hands EMF what the installed classes know, and keeps the rest in each element's {@link Extra}. An element of an unknown
 * class becomes one of its base class. An unknown plain name on one of Ombre's own classes is still damage.
 */
final class DesignHandler extends SAXXMIHandler {
    private static final Pattern PREFIX = Pattern.compile("(?<!\\S)([^\\s:]+):");
    private static final int MAX_DEPTH = 100;

    private final NamespaceSupport prefixes = new NamespaceSupport();
    private final Deque<Extra> unknown = new ArrayDeque<>();
    private final Deque<StringBuilder> texts = new ArrayDeque<>();
    private final List<ExtraValue> kept = new ArrayList<>();

    DesignHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
        super(resource, helper, options);
    }

    @Override
    public void startElement(
            @Nullable String uri, @Nullable String local, @Nullable String name, @Nullable Attributes xml)
            throws SAXException {
        if (elements.size() + unknown.size() >= MAX_DEPTH) {
            throw new SAXException("line " + getLineNumber() + ": nested deeper than the limit of " + MAX_DEPTH);
        }
        String tag = Objects.requireNonNull(name);
        Map<String, String> given = declare(Objects.requireNonNull(xml));
        String typeKey =
                given.keySet().stream().filter(this::isTypeKey).findFirst().orElse("");
        String type = given.getOrDefault(typeKey, "");
        if (!unknown.isEmpty()) {
            given.remove(typeKey);
            keepElement(unknown.element(), tag, type, given);
            return;
        }
        EObject parent = objects.isEmpty() ? null : objects.peekEObject();
        EStructuralFeature feature = parent == null ? null : childFeature(parent, tag);
        EClass declared = parent == null
                ? installed(tag)
                : feature instanceof EReference reference && reference.isContainment()
                        ? reference.getEReferenceType()
                        : null;
        boolean isMissing = parent != null && declared != null && !type.isEmpty() && installed(type) == null;
        EClass actual = isMissing ? standIn(declared) : type.isEmpty() ? declared : installed(type);
        if (parent instanceof Extensible owner
                && holdsExtra(owner.eClass())
                && (feature == null ? isOpen(owner, tag) : isMissing && actual == null)) {
            given.remove(typeKey);
            keepElement(extraOf(owner), tag, type, given);
            return;
        }
        Map<String, String> foreign = new LinkedHashMap<>();
        if (declared != null && actual != null && holdsExtra(actual)) {
            given.forEach((key, value) -> {
                boolean isOpen = isMissing || key.contains(":") || !isOmbres(actual);
                if (isOpen && !isMarkup(key) && attributeFeature(actual, key) == null) {
                    foreign.put(key, value);
                }
            });
            given.keySet().removeAll(foreign.keySet());
            if (isMissing) {
                given.put(typeKey, "ombre-base:" + actual.getName());
                given.put("xmlns:ombre-base", actual.getEPackage().getNsURI());
            }
        }
        AttributesImpl known = new AttributesImpl();
        given.forEach((key, value) -> known.addAttribute("", "", key, "CDATA", value));
        super.startElement(uri, local, tag, known);
        if ((isMissing || !foreign.isEmpty())
                && !objects.isEmpty()
                && objects.peekEObject() instanceof Extensible made) {
            fill(extraOf(made), isMissing ? type : "", foreign);
        }
    }

    @Override
    public void characters(char @Nullable [] characters, int start, int length) {
        if (unknown.isEmpty()) {
            super.characters(characters, start, length);
        } else {
            texts.element().append(characters, start, length);
        }
    }

    @Override
    public void endElement(@Nullable String uri, @Nullable String local, @Nullable String name) {
        prefixes.popContext();
        if (unknown.isEmpty()) {
            super.endElement(uri, local, name);
            return;
        }
        Extra ended = unknown.pop();
        String content = texts.pop().toString();
        ended.setText(ended.getChildren().isEmpty() ? content : content.strip());
    }

    @Override
    public void endDocument() {
        super.endDocument();
        kept.forEach(this::link);
    }

    /** Text that is all paths to elements follows them from now on. */
    private void link(ExtraValue value) {
        List<Extensible> targets = new ArrayList<>();
        for (String path : value.getText().split(" ")) {
            try {
                if (!path.startsWith("//@") || !(xmlResource.getEObject(path) instanceof Extensible target)) {
                    return;
                }
                targets.add(target);
            } catch (RuntimeException e) {
                return; // It leads into what is not installed, and stays as it is written.
            }
        }
        if (Set.copyOf(targets).size() == targets.size()) {
            value.getTargets().addAll(targets);
        }
    }

    private Map<String, String> declare(Attributes xml) {
        prefixes.pushContext();
        Map<String, String> given = new LinkedHashMap<>();
        for (int i = 0; i < xml.getLength(); i++) {
            given.put(xml.getQName(i), xml.getValue(i));
            if (xml.getQName(i).startsWith(ExtraNames.DECLARATION)) {
                prefixes.declarePrefix(xml.getQName(i).substring(ExtraNames.DECLARATION.length()), xml.getValue(i));
            }
        }
        return given;
    }

    private void keepElement(Extra parent, String tag, String type, Map<String, String> given) {
        Extra child = ModelFactory.eINSTANCE.createExtra();
        child.setTag(tag);
        given.keySet().removeIf(key -> key.startsWith(ExtraNames.DECLARATION));
        fill(child, type, given);
        parent.getChildren().add(child);
        unknown.push(child);
        texts.push(new StringBuilder());
    }

    private void fill(Extra extra, String type, Map<String, String> values) {
        extra.setType(type);
        Map<String, String> all = new LinkedHashMap<>();
        String used = String.join(
                " ", extra.getTag(), type, String.join(" ", values.keySet()), String.join(" ", values.values()));
        PREFIX.matcher(used).results().map(found -> found.group(1)).forEach(prefix -> {
            if (prefixes.getURI(prefix) != null && !prefix.equals("xml")) {
                all.put(ExtraNames.DECLARATION + prefix, prefixes.getURI(prefix));
            }
        });
        all.putAll(values);
        all.forEach((key, content) -> {
            ExtraValue value = ModelFactory.eINSTANCE.createExtraValue();
            value.setName(key);
            value.setText(content);
            extra.getValues().add(value);
            kept.add(value);
        });
    }

    private @Nullable EClass installed(String qualifiedName) {
        int colon = qualifiedName.indexOf(':');
        String namespace = colon < 0 ? ModelPackage.eNS_URI : prefixes.getURI(qualifiedName.substring(0, colon));
        try {
            EPackage found = namespace == null ? null : packageRegistry.getEPackage(namespace);
            return found != null && found.getEClassifier(qualifiedName.substring(colon + 1)) instanceof EClass type
                    ? type
                    : null;
        } catch (RuntimeException | LinkageError e) {
            return null; // A plug-in that does not load is as good as missing.
        }
    }

    private boolean isTypeKey(String key) {
        return key.equals("xsi:type") || key.equals("xmi:type");
    }

    private static boolean isMarkup(String key) {
        return key.matches("xmlns(:.*)?|(xmi|xsi):.*");
    }

    private static boolean isOpen(Extensible owner, String tag) {
        return tag.contains(":")
                || !isOmbres(owner.eClass())
                || !ExtraNames.type(owner).isEmpty()
                || tag.equals("extra");
    }

    private static boolean isOmbres(EClass type) {
        return type.getEPackage().getNsURI().startsWith("urn:ombre:");
    }

    /** Its attributes are written while the start tag is open, so it must be the first feature. */
    private static boolean holdsExtra(EClass type) {
        return type.getFeatureID(ModelPackage.Literals.EXTENSIBLE__EXTRA) == 0;
    }

    private static @Nullable EClass standIn(@Nullable EClass declared) {
        if (declared == ModelPackage.Literals.ATTACHMENT) {
            return ModelPackage.Literals.MISSING_ATTACHMENT;
        }
        return declared == null || declared.isAbstract() || !holdsExtra(declared) ? null : declared;
    }

    /** In version 1, an unknown class may have had a child under a name that Ombre has taken since. */
    private static @Nullable EStructuralFeature childFeature(EObject parent, String tag) {
        EStructuralFeature feature = feature(parent.eClass(), tag);
        boolean isForeign = feature != null
                && FormatVersions.isAdded(feature)
                && parent instanceof Extensible owner
                && isOpen(owner, tag)
                && EcoreUtil.getRootContainer(parent) instanceof Design design
                && design.getFormatVersion() <= FormatVersions.FIRST;
        return isForeign ? null : feature;
    }

    /** The added features are written as children, so an XML attribute of such a name is an extension's. */
    private static @Nullable EStructuralFeature attributeFeature(EClass type, String name) {
        EStructuralFeature feature = feature(type, name);
        return feature != null && FormatVersions.isAdded(feature) ? null : feature;
    }

    private static @Nullable EStructuralFeature feature(EClass type, String name) {
        EStructuralFeature feature = type.getEStructuralFeature(name);
        return feature == ModelPackage.Literals.EXTENSIBLE__EXTRA ? null : feature;
    }

    private static Extra extraOf(Extensible element) {
        if (element.getExtra() == null) {
            element.setExtra(ModelFactory.eINSTANCE.createExtra());
        }
        return element.getExtra();
    }
}
