package org.ombre.ui.metamodel.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Insets;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.graph.DirectedGraph;
import org.eclipse.draw2d.graph.DirectedGraphLayout;
import org.eclipse.draw2d.graph.Edge;
import org.eclipse.draw2d.graph.Node;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Where the boxes of a diagram are: in layers, unless the user has moved them. Moves are kept in annotations. */
final class Places {
    private static final String SOURCE = "urn:ombre:diagram";
    private static final String KEY = "place";
    private static final Pattern POINT = Pattern.compile("(-?\\d{1,5}),(-?\\d{1,5})");

    private Places() {}

    @SuppressWarnings("unchecked") // Draw2d's lists are raw.
    static Map<EClassifier, Point> of(ClassGraph classes, Function<EClassifier, Dimension> size) {
        DirectedGraph graph = new DirectedGraph();
        graph.setDefaultPadding(new Insets(22, 8, 22, 8));
        Map<EClassifier, Node> nodes = new LinkedHashMap<>();
        for (EClassifier box : classes.boxes()) {
            Node node = new Node(box);
            node.width = size.apply(box).width;
            node.height = size.apply(box).height;
            nodes.put(box, node);
            graph.nodes.add(node);
        }
        classes.links().stream()
                .filter(link -> link.relation() != ClassGraph.Relation.USES || link.lower() instanceof EEnum)
                .forEach(link -> graph.edges.add(new Edge(nodes.get(link.upper()), nodes.get(link.lower()))));
        if (!nodes.isEmpty()) {
            new DirectedGraphLayout().visit(graph);
        }
        Map<EClassifier, Point> places = new HashMap<>();
        nodes.forEach((box, node) -> {
            Matcher moved = POINT.matcher(String.valueOf(EcoreUtil.getAnnotation(box, SOURCE, KEY)));
            places.put(
                    box,
                    moved.matches()
                            ? new Point(Integer.parseInt(moved.group(1)), Integer.parseInt(moved.group(2)))
                            : new Point(node.x, node.y));
        });
        return places;
    }

    static void move(EClassifier box, Point to) {
        EcoreUtil.setAnnotation(box, SOURCE, KEY, to.x + "," + to.y);
    }

    static void forget(EPackage root) {
        for (EClassifier box : root.getEClassifiers()) {
            EAnnotation place = box.getEAnnotation(SOURCE);
            box.getEAnnotations().remove(place);
        }
    }
}
