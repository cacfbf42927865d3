package org.ombre.core.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.Work;

/**
 * Finds the bodies that later ones would swallow, since the later part wins. An insert is a body of which more than half
 * lies within larger bodies that come after it.
 */
final class Inserts {
    /** After a body's name, it asks for the body with room for its inserts. Designs store it. */
    static final String SUFFIX = " less its inserts";

    /** Volumes that differ by less are equal but for rounding. */
    private static final double LARGER = 1 + 1e-6;

    private Inserts() {}

    /**
     * For each body that holds some of an insert, those inserts.
     *
     * @param shapes one for each name
     */
    static Map<String, List<Shape>> byHolder(List<String> names, List<Shape> shapes, Work work) {
        double[] volumes = shapes.stream().mapToDouble(Shape::volume).toArray();
        Map<String, List<Shape>> inserts = new HashMap<>();
        for (int at = 0; at < shapes.size(); at++) {
            List<Shape> larger = new ArrayList<>();
            for (int later = at + 1; later < shapes.size(); later++) {
                if (volumes[later] > LARGER * volumes[at]) {
                    larger.add(shapes.get(later));
                }
            }
            for (Shape holder : new Cover(shapes.get(at), larger, work).holdersOfMost()) {
                inserts.computeIfAbsent(names.get(shapes.indexOf(holder)), name -> new ArrayList<>())
                        .add(shapes.get(at));
            }
        }
        return inserts;
    }
}
