package org.ombre.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.design.GradedPart;
import org.ombre.core.design.Poses;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.model.Pose;

/** What lies where on the tray, as {@code info} and {@code place} tell it. */
final class TrayFacts {
    private TrayFacts() {}

    /** Such as {@code pad (10 copies), lid}. */
    static String summary(GradedDesign design) {
        return design.originals().stream()
                .map(part -> {
                    int copies = part.source().getPoses().size();
                    return part.name() + (copies > 1 ? " (" + copies + " copies)" : "");
                })
                .collect(Collectors.joining(", "));
    }

    /** An entry for each copy. */
    static List<Map<String, Object>> toJson(GradedDesign design) {
        return design.parts().stream().map(TrayFacts::toJson).toList();
    }

    static List<Double> corners(Box box) {
        return List.of(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
    }

    private static Map<String, Object> toJson(GradedPart copy) {
        Pose pose = Poses.of(copy.pose());
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", copy.name());
        entry.put("part", copy.source().getName());
        entry.put("turn", List.of(pose.getRotateX(), pose.getRotateY(), pose.getRotateZ()));
        entry.put("move", List.of(pose.getX(), pose.getY(), pose.getZ()));
        entry.put("bounds", corners(copy.shape().bounds()));
        return entry;
    }

    static String span(Box box) {
        return Numbers.point(box.minX(), box.minY(), box.minZ()) + " to "
                + Numbers.point(box.maxX(), box.maxY(), box.maxZ());
    }
}
