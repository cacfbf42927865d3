package org.ombre.importers.tetrahedra.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Matrix4x3d;
import org.joml.Vector3d;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.io.FilePaths;
import org.ombre.core.io.Limits;
import org.ombre.core.io.Numbers;
import org.ombre.core.io.Tokens;

/** Follows the keywords of a deck: nodes, elements, parts, their instances, temperatures and included files. */
final class InpReader {
    private static final Pattern SOLID = Pattern.compile("(?:[A-Z]{0,3}C|F|Q)3D(\\d{1,2})[A-Z]*");

    /** These make or move nodes and elements, so passing over them would misread the mesh. */
    private static final Set<String> UNSUPPORTED = Set.of("NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY");

    private final Path root;
    private final Work work;
    private final InpPart global = new InpPart();
    private final Map<String, InpPart> parts = new LinkedHashMap<>();
    private final List<Instance> instances = new ArrayList<>();
    private final Set<Path> open = new HashSet<>();
    private final List<String> pending = new ArrayList<>();
    private InpPart part = global;
    private Consumer<List<String>> data = fields -> {};
    private int filesRead;
    private String source = "";
    private long line;

    private record Instance(String name, InpPart part, Matrix4x3d transform) {}

    InpReader(Path root, Work work) {
        this.root = root;
        this.work = work;
    }

    void read(TetCollector mesh) throws IOException {
        readFile(root);
        requireWholeElement();
        global.place(mesh, new Matrix4x3d(), "");
        instances.forEach(instance -> instance.part().place(mesh, instance.transform(), instance.name()));
        if (instances.isEmpty()) {
            parts.forEach((name, each) -> each.place(mesh, new Matrix4x3d(), name));
        }
    }

    private void readFile(Path file) throws IOException {
        Limits.NESTING.check(open.size());
        Limits.CORNERS.check(++filesRead);
        if (!open.add(file.toRealPath())) {
            throw new InputException(file.getFileName() + " includes itself");
        }
        try (Tokens in = Tokens.open(file)) {
            while (in.hasNext()) {
                long number = in.line();
                source = file == root ? "" : file.getFileName() + ": ";
                line = number;
                try {
                    readLine(in);
                } catch (InputException e) {
                    throw e.in("line " + number);
                }
            }
        }
        open.remove(file.toRealPath());
    }

    private void readLine(Tokens in) throws IOException {
        String text = in.restOfLine();
        if (!text.startsWith("*")) {
            List<String> fields = fields(text);
            if (!fields.isEmpty()) {
                data.accept(fields);
            }
        } else if (!text.startsWith("**")) {
            work.checkCancelled();
            while (text.endsWith(",") && in.hasNext() && Character.isLetter(in.peek())) {
                text += in.restOfLine();
                Limits.CORNERS.check(text.length());
            }
            String[] words = text.substring(1).split(",", -1);
            Map<String, String> options = new HashMap<>();
            for (String word : words) {
                String[] pair = word.split("=", 2);
                options.put(upper(pair[0]), pair.length > 1 ? pair[1].strip().replace("\"", "") : "");
            }
            keyword(upper(words[0]).replace(" ", ""), options);
        }
    }

    private void keyword(String keyword, Map<String, String> options) throws IOException {
        if (UNSUPPORTED.contains(keyword)
                || keyword.equals("NODE")
                        && !upper(options.getOrDefault("SYSTEM", "R")).equals("R")) {
            throw new InputException(
                    "this use of *" + keyword + " is not supported; write the deck with every node and element listed");
        }
        if (!keyword.equals("INCLUDE")) {
            requireWholeElement();
            data = fields -> {};
        }
        String name = options.getOrDefault("NAME", "");
        switch (keyword) {
            case "NODE" -> data = fields -> part.addNode(integer(fields.get(0)), vector(fields, 1));
            case "ELEMENT" -> beginElements(upper(options.getOrDefault("TYPE", "")), options.getOrDefault("ELSET", ""));
            case "PART" -> part = parts.computeIfAbsent(upper(name), key -> new InpPart());
            case "INSTANCE" -> beginInstance(name, upper(options.getOrDefault("PART", "")));
            case "ENDPART", "ENDINSTANCE" -> part = global;
            case "SYSTEM" ->
                data = fields -> {
                    throw new InputException("*SYSTEM is not supported; write the nodes in global coordinates");
                };
            case "TEMPERATURE", "INITIALCONDITIONS" -> {
                if (upper(options.getOrDefault("TYPE", "TEMPERATURE")).equals("TEMPERATURE")) {
                    data = this::temperature;
                }
            }
            default -> {}
        }
        if (options.containsKey("INPUT")
                && List.of("INCLUDE", "NODE", "ELEMENT").contains(keyword)) {
            include(options.get("INPUT"));
        }
    }

    /** A deck from a stranger must not show the content of other folders through its errors. */
    private void include(String name) throws IOException {
        Path folder = root.toRealPath().getParent();
        Path file = FilePaths.resolve(folder, name).normalize();
        if (!file.startsWith(folder)
                || !Files.isRegularFile(file)
                || !file.toRealPath().startsWith(folder)) {
            throw new InputException(
                    "the included file " + Tokens.quoted(name) + " is not in the deck's folder or below it");
        }
        try {
            readFile(file);
        } catch (InputException e) {
            throw e.in(String.valueOf(file.getFileName()));
        }
    }

    private void beginElements(String type, String set) {
        Matcher solid = SOLID.matcher(type);
        if (!solid.matches()) {
            return;
        }
        int count = Integer.parseInt(solid.group(1));
        if (count != 4 && count != 10) {
            throw TetCollector.otherSolid(type);
        }
        data = fields -> {
            pending.addAll(fields);
            if (pending.size() > count) {
                int[] numbers = pending.stream().mapToInt(InpReader::integer).toArray();
                if (numbers.length > count + 1) {
                    throw new InputException("element " + numbers[0] + " does not have " + count + " nodes");
                }
                part.addElement(numbers[0], Arrays.copyOfRange(numbers, 1, 5), set, source, line);
                pending.clear();
            }
        };
    }

    /** Its first line moves it, and its second then turns it about an axis through two points. */
    private void beginInstance(String name, String partName) {
        if (!parts.containsKey(partName)) {
            throw new InputException("the instance " + Tokens.quoted(name) + " is of the part "
                    + Tokens.quoted(partName) + ", which is not defined");
        }
        Limits.BODIES.check(instances.size());
        Matrix4x3d transform = new Matrix4x3d();
        part = new InpPart();
        instances.add(new Instance(name, parts.get(partName), transform));
        instances.add(new Instance(name, part, transform));
        data = fields -> {
            Vector3d first = vector(fields, 0);
            if (fields.size() < 7) {
                transform.translateLocal(first);
            } else if (number(fields.get(6)) != 0) {
                Matrix4x3d turn = new Matrix4x3d()
                        .translate(first)
                        .rotate(
                                Math.toRadians(number(fields.get(6))),
                                vector(fields, 3).sub(first).normalize())
                        .translate(first.negate());
                turn.mul(new Matrix4x3d(transform), transform);
            }
        };
    }

    /** Only those given node by node; a set has one value throughout, which grades nothing. */
    private void temperature(List<String> fields) {
        if (fields.size() > 1 && fields.get(0).matches("\\d{1,9}")) {
            global.setTemperature(integer(fields.get(0)), number(fields.get(1)));
        }
    }

    private void requireWholeElement() {
        if (!pending.isEmpty()) {
            throw new InputException("element " + Tokens.quoted(pending.get(0)) + " has too few nodes");
        }
    }

    /** Without the empty ones at the end. A pattern with spaces before the comma would take quadratic time. */
    private static List<String> fields(String line) {
        List<String> fields = new ArrayList<>(List.of(line.split(",")));
        fields.replaceAll(String::strip);
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    private static Vector3d vector(List<String> fields, int first) {
        Vector3d vector = new Vector3d();
        for (int axis = 0; axis < 3 && first + axis < fields.size(); axis++) {
            vector.setComponent(axis, number(fields.get(first + axis)));
        }
        return vector;
    }

    private static double number(String field) {
        return field.isEmpty() ? 0 : Numbers.parse(field.replace('D', 'E').replace('d', 'e'));
    }

    private static int integer(String field) {
        try {
            return Integer.parseInt(field);
        } catch (NumberFormatException e) {
            throw new InputException(Tokens.quoted(field) + " is not a whole number", e);
        }
    }

    private static String upper(String text) {
        return text.strip().toUpperCase(Locale.ROOT);
    }
}
