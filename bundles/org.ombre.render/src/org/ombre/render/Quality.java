package org.ombre.render;

/** How much time a picture may take. */
public enum Quality {
    /** From samples that the renderer keeps, so that another camera costs next to no evaluation of the field. */
    DRAFT,
    /** Antialiased, with soft shadows, and with surfaces coloured by the exact composition at each pixel. */
    FINE
}
