package org.ombre.core.storage;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector3dc;
import org.ombre.core.field.MeasuredField;
import org.ombre.model.storage.StoredRepresentation;

/** A field that a {@link StoringRepresentation} made, and that can be written out. */
public interface StoredField extends SizedField, MeasuredField {
    /** Writes the bulk data, which begins with a version of its own. The caller compresses it. */
    @Override
    void write(DataOutputStream out) throws IOException;

    /** A new model element that describes it. The caller fills in the representation, the settings and the file. */
    StoredRepresentation describe();

    @Override
    Map<String, Double> figures();

    /** Sends points that cover the surface of the space that it stores, from which its geometric error is measured. */
    void sampleSurface(Consumer<Vector3dc> points);
}
