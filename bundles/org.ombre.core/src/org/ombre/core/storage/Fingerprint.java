package org.ombre.core.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.DesignInputs;
import org.ombre.core.design.Elements;
import org.ombre.core.design.GradedPart;
import org.ombre.core.internal.sampling.Probes;
import org.ombre.core.io.Checksums;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Numbers;
import org.ombre.model.Composition;
import org.ombre.model.Design;
import org.ombre.model.Material;
import org.ombre.model.ModelPackage;
import org.ombre.model.Part;

/**
 * A checksum of all that a part's composition depends on: its model, the part's scalars, the parts that it refers to and the content of
 * their files. Names, colours, poses and the places of files do not count. Samples of the field are added, for what the model
 * cannot show, such as a designer that has changed.
 */
public final class Fingerprint {
    private static final int SAMPLES = 256;

    private final MessageDigest digest = Checksums.sha256();
    private final Set<EObject> seen = new HashSet<>();
    private final Design design;

    private final boolean hasFurtherFiles;

    private Fingerprint(Design design, boolean hasFurtherFiles) {
        this.hasFurtherFiles = hasFurtherFiles;
        this.design = design;
    }

    /** In hexadecimal. */
    public static String of(GradedPart part) {
        return of(part, part.source().getComposition());
    }

    /** Of a part whose field comes from one of the compositions within its own. */
    public static String of(GradedPart part, Composition composition) {
        return of(part, composition, true);
    }

    /** As release 1.1 saved it, without the files that a part's own file brings in. For most parts it is the same. */
    static String ofNamedFiles(GradedPart part) {
        return of(part, part.source().getComposition(), false);
    }

    private static String of(GradedPart part, Composition composition, boolean hasFurtherFiles) {
        Fingerprint print = new Fingerprint(Elements.designOf(part.source()), hasFurtherFiles);
        print.addShape(part.source());
        print.add(composition);
        part.source().getScalars().forEach(print::add);
        print.addSamples(part.original());
        return HexFormat.of().formatHex(print.digest.digest());
    }

    private void addShape(Part part) {
        if (DesignInputs.isPrimitive(part)) {
            add(part.getFile());
        } else {
            addFile(part.getFile());
        }
        if (hasFurtherFiles) {
            DesignInputs.furtherFiles(part, Work.silent()).stream()
                    .filter(Files::exists)
                    .forEach(file -> addFile(file.toString()));
        }
        add(part.getUnit());
        add(part.getBody());
        part.getSettings().forEach(this::add);
        if (part.getPlacement() != null) {
            add(part.getPlacement());
        }
    }

    private void add(EObject element) {
        add(element.eClass().getName());
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            if (!element.eIsSet(attribute)
                    || element instanceof Composition && attribute.getName().equals("name")) {
                continue;
            }
            add(attribute.getName());
            String value = String.valueOf(element.eGet(attribute));
            if (attribute.getName().equals("file") || attribute == ModelPackage.Literals.SETTING__VALUE) {
                addFile(value);
            } else {
                add(value);
            }
        }
        for (EObject target : element.eCrossReferences()) {
            if (target instanceof Material material) {
                add("material " + design.getMaterials().indexOf(material));
            } else if (target instanceof Part part && seen.add(part)) {
                addShape(part);
            }
        }
        element.eContents().forEach(this::add);
        add("end");
    }

    /** Adds the content if the text leads to a file, and otherwise the text. */
    private void addFile(String stored) {
        try {
            Path file = FilePaths.resolve(DesignFiles.folder(design), stored);
            add(Files.isRegularFile(file) ? Checksums.of(file) : stored);
        } catch (IOException | InputException e) {
            add(stored);
        }
    }

    private void addSamples(GradedPart part) {
        add(Numbers.rounded(part.shape().volume(), 7));
        if (!part.shape().isMesh()) {
            add(part.shape().geometry().identity());
        }
        Probes.fractions(part.field(), part.shape().bounds(), SAMPLES)
                .forEachOrdered(fraction -> add(Long.toString(Math.round(fraction * 1e4))));
    }

    private void add(String text) {
        digest.update((text + '\0').getBytes(StandardCharsets.UTF_8));
    }
}
