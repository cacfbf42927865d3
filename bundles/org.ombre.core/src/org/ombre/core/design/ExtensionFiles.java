package org.ombre.core.design;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.ombre.core.InputException;
import org.ombre.core.internal.xmi.ExtraNames;
import org.ombre.core.internal.xmi.IsolatedResource;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.FileErrors;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Limits;
import org.ombre.core.job.FileNames;

/** Opens and saves {@code .ecore} files. Reading one opens no other file or address. */
public final class ExtensionFiles {
    public static final String EXTENSION = "ecore";

    private ExtensionFiles() {}

    /** @throws InputException with the line, if the file is missing or damaged */
    public static EPackage load(Path file) {
        FileErrors.requireContent(file);
        try {
            IsolatedResource resource = new IsolatedResource(IsolatedResource.uriOf(file));
            String text = IsolatedResource.text(file, "an extension");
            if (!text.contains(EcorePackage.eNS_URI)) {
                throw new InputException("not an Ecore file");
            }
            resource.parse(text, "the extension");
            if (resource.getContents().size() == 1 && resource.getContents().get(0) instanceof EPackage root) {
                requireShallow(root, 1);
                return root;
            }
            throw new InputException("the extension is damaged: its root is not one EPackage element");
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /** An empty package, named after the file that it is to be saved as. */
    public static EPackage create(Path file) {
        String name =
                FileNames.safe(FilePaths.stem(file)).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        name = name.matches("[a-z].*") && ExtraNames.isFreePrefix(name) ? name : "my" + name;
        EPackage root = EcoreFactory.eINSTANCE.createEPackage();
        root.setName(name);
        root.setNsPrefix(name);
        root.setNsURI("urn:extension:" + name);
        new IsolatedResource(IsolatedResource.uriOf(file)).getContents().add(root);
        return root;
    }

    /**
     * Saves a package from {@link #load} or {@link #create} atomically.
     *
     * @throws InputException if the file cannot be written
     */
    public static void save(EPackage root, Path file) {
        IsolatedResource resource = (IsolatedResource) root.eResource();
        resource.getDefaultSaveOptions().put(XMLResource.OPTION_USE_ENCODED_ATTRIBUTE_STYLE, true);
        AtomicFiles.write(file, resource::write);
    }

    private static void requireShallow(EObject element, int depth) {
        Limits.NESTING.check(depth);
        element.eContents().forEach(child -> requireShallow(child, depth + 1));
    }
}
