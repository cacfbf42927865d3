package org.ombre.importers.mesh.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.ombre.core.InputException;
import org.ombre.core.io.Tokens;

/** What a PLY file says that it holds. */
record PlyHeader(List<PlyHeader.Element> elements) {
    /** The kinds of number, by both of their names. */
    enum Type {
        CHAR("int8"),
        UCHAR("uint8"),
        SHORT("int16"),
        USHORT("uint16"),
        INT("int32"),
        UINT("uint32"),
        LONG("int64"),
        ULONG("uint64"),
        FLOAT("float32"),
        DOUBLE("float64");

        private final String alias;

        Type(String alias) {
            this.alias = alias;
        }

        static Type read(Tokens tokens) throws IOException {
            for (Type type : values()) {
                if (tokens.accept(type.name()) || tokens.accept(type.alias)) {
                    return type;
                }
            }
            throw tokens.unexpected("a type such as 'float'");
        }
    }

    /** One value, or a list of them if the type of its length is given. */
    record Property(String name, Type type, @Nullable Type lengthType) {}

    record Element(String name, int count, List<Property> properties) {
        /** The position of the first property with one of these names. */
        int position(boolean list, String... names) {
            for (int at = 0; at < properties.size(); at++) {
                Property property = properties.get(at);
                if (List.of(names).contains(property.name) && list == (property.lengthType != null)) {
                    return at;
                }
            }
            throw new InputException("header: the element '" + name + "' has no property '" + names[0] + "'");
        }
    }

    static PlyHeader read(Tokens tokens) throws IOException {
        tokens.expect("ply");
        List<Element> elements = new ArrayList<>();
        while (!tokens.accept("end_header")) {
            if (tokens.line() > 100_000 || !tokens.hasNext()) {
                throw tokens.error("the header has no 'end_header'; the file is cut off or damaged");
            }
            if (tokens.accept("element")) {
                Element element =
                        new Element(tokens.word().toLowerCase(Locale.ROOT), tokens.integer(), new ArrayList<>());
                if (element.count < 0) {
                    throw tokens.error("a count cannot be negative");
                }
                elements.add(element);
            } else if (tokens.accept("property")) {
                if (elements.isEmpty()) {
                    throw tokens.error("a property comes before any element");
                }
                Type lengthType = tokens.accept("list") ? Type.read(tokens) : null;
                Type type = Type.read(tokens);
                elements.get(elements.size() - 1)
                        .properties
                        .add(new Property(tokens.word().toLowerCase(Locale.ROOT), type, lengthType));
            }
            tokens.skipLine();
        }
        return new PlyHeader(elements);
    }

    long count(String element) {
        return elements.stream()
                .filter(each -> each.name.equals(element))
                .mapToLong(Element::count)
                .sum();
    }
}
