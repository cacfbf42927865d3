package org.ombre.core.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.ombre.core.InputException;
import org.ombre.core.RecentValues;
import org.ombre.core.Work;
import org.ombre.core.internal.solids.SolidCache;
import org.ombre.core.io.Numbers;
import org.ombre.geometry.Box;
import org.ombre.geometry.GeometryException;
import org.ombre.geometry.Mesh;
import org.ombre.geometry.Repair;
import org.ombre.geometry.Solid;

/**
 * What an importer read, scaled to millimetres, and the shapes that are made of it: the whole, or single bodies. A file
 * is read once, however many parts take a body from it. Thread-safe; a shape may be made twice.
 */
final class PartFile {
    /** Few printed parts are smaller than this, and many drawn in inches are. */
    private static final double SMALL_MM = 8;

    private static final double TINY_MM = 0.5;
    private static final double HUGE_MM = 5000;
    private static final int PLACEMENTS_KEPT = 64;

    private final Path file;
    private final Imported imported;
    private final List<String> warnings;
    private final BodyNames names;
    private final LengthUnit unit;
    private final Matrix4x3dc scaling;
    private final Map<String, Shape> shapes = new ConcurrentHashMap<>();
    private final RecentValues<List<Object>, Shape> placed;
    private volatile @Nullable BodyDivision division;
    private volatile @Nullable Map<String, List<Shape>> inserts;

    /** @param remarks the importer's */
    PartFile(ShapeSource source, Imported imported, List<String> remarks) {
        Optional<Geometry> given = imported.extra(Geometry.class);
        if (given.isPresent()) {
            if (LineSurvey.isEmpty(given.get())) {
                throw new InputException(
                        "the file holds no solid: nothing is inside, or its bounds are flat or endless");
            }
        } else if (imported.mesh().triangleCount() == 0) {
            throw new InputException("the file holds no triangles");
        } else if (!Double.isFinite(imported.bounds().diagonal())) {
            throw new InputException("a vertex has a coordinate that is not a finite number");
        }
        this.imported = imported;
        file = source.file();
        warnings = new ArrayList<>(remarks);
        names = new BodyNames(imported);
        unit = unitOf(source, imported, warnings);
        scaling = new Matrix4x3d().scaling(unit.millimetres());
        placed = new RecentValues<>(PLACEMENTS_KEPT + 2 * names.all().size());
    }

    Imported imported() {
        return imported;
    }

    /** @param body empty for all */
    Shape shape(String body, Matrix4x3dc placement, Work work) {
        Shape known = shapes.get(body);
        Shape shape = known != null ? known : make(body, work);
        shapes.putIfAbsent(body, shape);
        return placement.equals(new Matrix4x3d(), 0)
                ? shape
                : placed.get(List.of(body, new Matrix4x3d(placement)), () -> shape.placed(placement));
    }

    List<SeparateBody> separateBodies(Work work) {
        return imported.extra(Geometry.class).isPresent()
                ? List.of(new SeparateBody(names.all().get(0), AssignedMaterials.NONE, false))
                : division(work).separateBodies();
    }

    private BodyDivision division(Work work) {
        BodyDivision known = division;
        if (known == null) {
            int[] mixes = imported.extra(AssignedMaterials.class)
                    .map(AssignedMaterials::mixOfTriangle)
                    .orElse(new int[0]);
            known = new BodyDivision(
                    inMillimetres(), names, at -> at < mixes.length ? mixes[at] : AssignedMaterials.NONE, work);
            division = known;
        }
        return known;
    }

    /** The name of a body with room for the inserts that it would swallow; its own if there are none. */
    String aroundInserts(String body, Work work) {
        return insertsOf(body, work).isEmpty() ? body : body + Inserts.SUFFIX;
    }

    private List<Shape> insertsOf(String body, Work work) {
        Map<String, List<Shape>> known = inserts;
        if (known == null) {
            List<String> all =
                    separateBodies(work).stream().map(SeparateBody::name).toList();
            known = Inserts.byHolder(
                    all,
                    all.stream()
                            .map(name -> shape(name, new Matrix4x3d(), work))
                            .toList(),
                    work);
            inserts = known;
        }
        return known.getOrDefault(body, List.of());
    }

    private Shape make(String body, Work work) {
        Optional<Geometry> given = imported.extra(Geometry.class);
        if (given.isPresent()) {
            return make(given.get(), body);
        }
        try {
            return make(portion(body, work), work);
        } catch (GeometryException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    private Shape make(Geometry given, String body) {
        if (!body.isEmpty() && names.indexOf(body) < 0) {
            throw names.unknown(body);
        }
        return new Shape(
                file,
                unit == LengthUnit.MILLIMETRE ? given : given.transformed(scaling),
                new Imported(imported.mesh(), unit, names.all(), imported.extras()),
                scaling,
                warnings);
    }

    private BodyDivision.Portion portion(String body, Work work) {
        if (body.isEmpty()) {
            return new BodyDivision.Portion(inMillimetres(), List.of(), true);
        }
        Optional<BodyDivision.Portion> found = division(work).find(body);
        if (found.isPresent() || !body.endsWith(Inserts.SUFFIX)) {
            return found.orElseThrow(() -> names.unknown(body));
        }
        String holder = body.substring(0, body.length() - Inserts.SUFFIX.length());
        Shape whole = shape(holder, new Matrix4x3d(), work);
        List<Solid> cuts = insertsOf(holder, work).stream().map(Shape::solid).toList();
        Solid left = Repair.difference(whole.solid(), cuts, work::checkCancelled)
                .orElseThrow(() -> new InputException("its inserts leave nothing of the body '" + holder + "'"));
        return new BodyDivision.Portion(left.shells(), whole.warnings(), false);
    }

    private Shape make(BodyDivision.Portion portion, Work work) {
        List<String> said = new ArrayList<>(warnings);
        said.addAll(portion.notes());
        Solid solid = SolidCache.repaired(portion.mesh(), said::add, work);
        // Exact sections go by bodies, and would bring back the rest of this one.
        List<Object> extras = imported.extras().stream()
                .filter(extra -> portion.isWhole() || !(extra instanceof WholeBodies))
                .toList();
        return new Shape(
                file,
                new TriangleGeometry(solid),
                new Imported(portion.mesh(), unit, names.all(), extras),
                scaling,
                said.stream().distinct().toList());
    }

    private Mesh inMillimetres() {
        return unit == LengthUnit.MILLIMETRE ? imported.mesh() : imported.mesh().transformed(scaling);
    }

    private static LengthUnit unitOf(ShapeSource source, Imported imported, List<String> warnings) {
        LengthUnit chosen = source.unit();
        LengthUnit stated = imported.unit();
        if (chosen != null) {
            if (stated != null && stated != chosen) {
                warnings.add("read in " + chosen.symbol() + " as asked, though the file gives " + stated.symbol());
            }
            return chosen;
        }
        if (stated != null) {
            return stated;
        }
        Box bounds = imported.bounds();
        double size = Math.max(bounds.size(0), Math.max(bounds.size(1), bounds.size(2)));
        if (size < SMALL_MM || size > HUGE_MM) {
            String likely = size > HUGE_MM ? "um" : size < TINY_MM ? "m" : "inch";
            warnings.add("the file has no unit, and in millimetres it is " + Numbers.rounded(size, 3)
                    + " mm across; if it was drawn in another unit, give that, as in --unit " + likely
                    + " (--body-unit for a helper body)");
        }
        return LengthUnit.MILLIMETRE;
    }
}
