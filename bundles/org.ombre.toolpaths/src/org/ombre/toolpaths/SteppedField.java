package org.ombre.toolpaths;

import java.util.List;
import org.locationtech.jts.geom.Polygon;
import org.ombre.core.field.Field;

/** A field that is made of sub-regions already, which a machine should take as they are. */
public interface SteppedField extends Field {
    /** They tile the area, which is all or a part of the section at that height. */
    List<SubRegion> subRegions(Polygon area, double z);
}
