package org.ombre.core.internal.tray;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.locationtech.jts.geom.Envelope;
import org.ombre.core.InputException;
import org.ombre.core.Work;
import org.ombre.core.design.Poses;
import org.ombre.core.io.Numbers;
import org.ombre.core.job.Bed;
import org.ombre.geometry.Box;

/**
 * Sets assemblies side by side, judged by their bounds as seen from above. The largest go first, into a square that grows
 * until it holds them all.
 */
final class Layout {
    private static final double GROWTH = 1.05;
    private static final Vector2dc ANYWHERE = new Vector2d();

    /** In mm. A machine takes a job that reaches its bed's very edge for one that was never placed, and centres it. */
    private static final double EDGE = 0.01;

    private final List<Assembly> assemblies;
    private final Spacing spacing;
    private final Work work;

    /** Whether an assembly may be given a quarter turn about z. */
    private enum Turning {
        NEVER,
        IF_NEEDED,
        IF_POSSIBLE
    }

    private record Method(Turning turning, Vector2dc step) {}

    private record Spot(Assembly assembly, Envelope place, boolean isTurned) {}

    /** @param assemblies at least one */
    Layout(List<Assembly> assemblies, Spacing spacing, Work work) {
        this.assemblies = assemblies.stream()
                .sorted(Comparator.comparingLong(
                        each -> -Math.round(Packer.footprint(each.bounds()).getArea())))
                .toList();
        this.spacing = spacing;
        this.work = work;
    }

    /** To the right of a corner and behind it, clear of all that stays, and no wider than the bed. Heights are kept. */
    void beside(Box corner, List<Assembly> staying) {
        List<Envelope> obstacles =
                staying.stream().map(each -> Packer.footprint(each.bounds())).toList();
        Box space = spacing.bed().map(Bed::space).orElse(Box.EMPTY);
        boolean fitsAcross = assemblies.stream().allMatch(each -> each.bounds().size(0) <= space.size(0));
        double widest = fitsAcross ? space.size(0) : Double.POSITIVE_INFINITY;
        List<Spot> spots = compact(
                side -> new Envelope(
                        corner.minX(), corner.minX() + Math.min(side, widest), corner.minY(), corner.minY() + side),
                obstacles,
                new Method(Turning.NEVER, spacing.step()));
        spots.forEach(spot -> settle(spot, spot.assembly.bounds().minZ()));
    }

    /**
     * Around the middle of the bed, and resting on it. Assemblies are turned, and set off the machine's pitch, only if they
     * fit in no other way.
     *
     * @throws InputException if they do not fit; none has then been moved
     */
    void onBed(Bed bed) {
        Envelope area = Packer.footprint(bed.space());
        area.expandBy(bed.keptClear().isEmpty() ? 0 : -EDGE);
        List<Envelope> obstacles = bed.keptClear().stream().map(this::lessGap).toList();
        assemblies.forEach(each -> requireRoom(each, bed.space()));
        Method method = methodFor(area, obstacles, bed);
        List<Spot> spots = compact(
                side -> {
                    Envelope square = new Envelope(area.centre());
                    square.expandBy(side / 2);
                    return square.intersection(area);
                },
                obstacles,
                method);
        centre(spots, area, bed.keptClear());
        spots.forEach(spot -> settle(spot, bed.space().minZ()));
        long turned = spots.stream().filter(Spot::isTurned).count();
        if (turned > 0) {
            work.warn(turned + " of " + spots.size() + (turned == 1 ? " was" : " were")
                    + " turned by 90° about z to fit the bed");
        }
    }

    private Method methodFor(Envelope area, List<Envelope> obstacles, Bed bed) {
        int most = 0;
        for (Turning turning : Turning.values()) {
            for (Vector2dc step : List.of(spacing.step(), ANYWHERE)) {
                Method method = new Method(turning, step);
                most = Math.max(most, pack(area, obstacles, method).size());
                if (most == assemblies.size()) {
                    return method;
                }
            }
        }
        throw new InputException("the parts do not fit the bed of " + spacing.machine() + ", "
                + size(bed.space(), 2) + ": there is room for " + most + " of " + assemblies.size() + ", "
                + Numbers.exact(spacing.gap()) + " mm apart"
                + (obstacles.isEmpty() ? "" : " and clear of the purge position")
                + "; use fewer copies, a smaller gap or a larger bed");
    }

    private void requireRoom(Assembly assembly, Box space) {
        Box box = assembly.bounds().grown(-1e-8);
        if (box.size(2) > space.size(2)
                || Math.max(box.size(0), box.size(1)) > Math.max(space.size(0), space.size(1))
                || Math.min(box.size(0), box.size(1)) > Math.min(space.size(0), space.size(1))) {
            throw new InputException(assembly.name() + " is " + size(box, 3) + ", and does not fit the build volume of "
                    + spacing.machine() + ", " + size(space, 3) + "; turn it, or choose another machine");
        }
    }

    /** @param regions for a side; they must come to hold everything as it grows */
    private List<Spot> compact(DoubleFunction<Envelope> regions, List<Envelope> obstacles, Method method) {
        double side = Math.sqrt(assemblies.stream()
                .mapToDouble(each -> Packer.footprint(each.bounds()).getArea())
                .sum());
        for (; ; side *= GROWTH) {
            List<Spot> spots = pack(regions.apply(side), obstacles, method);
            if (spots.size() == assemblies.size()) {
                return spots;
            }
        }
    }

    /** Those that fit. */
    private List<Spot> pack(Envelope region, List<Envelope> obstacles, Method method) {
        double narrowest = assemblies.stream()
                .mapToDouble(each -> Packer.footprint(each.bounds()).minExtent())
                .min()
                .orElseThrow();
        Packer packer = new Packer(region, spacing.gap(), method.step, narrowest);
        obstacles.forEach(packer::occupy);
        List<Spot> spots = new ArrayList<>();
        for (Assembly assembly : assemblies) {
            work.checkCancelled();
            boolean turnsFirst = method.turning == Turning.IF_POSSIBLE;
            place(packer, assembly, turnsFirst)
                    .or(() -> method.turning == Turning.NEVER ? Optional.empty() : place(packer, assembly, !turnsFirst))
                    .ifPresent(spots::add);
        }
        return spots;
    }

    private static Optional<Spot> place(Packer packer, Assembly assembly, boolean isTurned) {
        Box box = assembly.bounds();
        return packer.place(box.size(isTurned ? 1 : 0), box.size(isTurned ? 0 : 1))
                .map(place -> new Spot(assembly, place, isTurned));
    }

    /** The packer adds the gap, which a place to keep clear has no need of. */
    private Envelope lessGap(Box clear) {
        Envelope area = Packer.footprint(clear);
        area.expandBy(-Math.min(spacing.gap(), area.minExtent() / 2 - EDGE));
        return area;
    }

    /** Unless that would bring one onto a place to keep clear. */
    private static void centre(List<Spot> spots, Envelope area, List<Box> keptClear) {
        Envelope all = new Envelope();
        spots.forEach(spot -> all.expandToInclude(spot.place));
        double x = area.centre().x - all.centre().x;
        double y = area.centre().y - all.centre().y;
        spots.forEach(spot -> spot.place.translate(x, y));
        if (keptClear.stream()
                .map(Packer::footprint)
                .anyMatch(clear -> spots.stream().anyMatch(spot -> spot.place.intersects(clear)))) {
            spots.forEach(spot -> spot.place.translate(-x, -y));
        }
    }

    private static void settle(Spot spot, double bottom) {
        if (spot.isTurned) {
            spot.assembly.turn(Poses.turn(0, 0, 90));
        }
        Box box = spot.assembly.bounds();
        spot.assembly.move(spot.place.getMinX() - box.minX(), spot.place.getMinY() - box.minY(), bottom - box.minZ());
    }

    private static String size(Box box, int axes) {
        List<String> sides = new ArrayList<>();
        for (int axis = 0; axis < axes; axis++) {
            sides.add(Numbers.rounded(box.size(axis), 5));
        }
        return String.join(" × ", sides) + " mm";
    }
}
