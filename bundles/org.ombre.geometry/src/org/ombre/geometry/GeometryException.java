package org.ombre.geometry;

/** Geometry from which no result can be made. The message is fit for users. */
public class GeometryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public GeometryException(String message) {
        super(message);
    }
}
