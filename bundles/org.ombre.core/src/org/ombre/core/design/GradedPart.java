package org.ombre.core.design;

import org.ombre.core.field.Field;
import org.ombre.core.shape.Shape;
import org.ombre.model.Part;

/**
 * A printed part, ready for a machine or a picture.
 *
 * @param source the model element that it was made from; to be read, not changed
 */
public record GradedPart(String name, Shape shape, Field field, Part source) {
    public GradedPart withField(Field other) {
        return new GradedPart(name, shape, other, source);
    }
}
