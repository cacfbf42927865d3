package org.ombre.core.field;

import java.util.Map;

/**
 * A field that tells its sizes and errors, which a job's report lists.
 *
 * @since 1.2
 */
public interface MeasuredField extends Field {
    /** Under keys like {@code elements} or {@code surface_error_mm}. */
    Map<String, Double> figures();
}
