package org.ombre.machines.laser.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ombre.core.InputException;
import org.ombre.core.design.BaseMaterial;
import org.ombre.core.io.Numbers;
import org.ombre.toolpaths.Feeds;
import org.ombre.toolpaths.cli.CliLabel;

/** The ids in laser-hatch's files, and the power and speed of each. An id is ten times the band, plus 1 to 4 for the kind. */
final class Exposures {
    static final int KINDS = 10;

    private final List<BaseMaterial> materials;
    private final Feeds feeds;
    private final Bands bands;
    private final BeamSettings beam;
    private final Map<Integer, CliLabel> labels = new ConcurrentHashMap<>();

    Exposures(List<BaseMaterial> materials, BeamSettings beam, Bands bands) {
        this.materials = materials;
        this.beam = beam;
        feeds = new Feeds(materials);
        this.bands = bands;
    }

    static int id(Scan scan) {
        if (scan.band() >= Integer.MAX_VALUE / KINDS) {
            throw new InputException("setting 'mix-step': there are more bands than a file has ids; raise it");
        }
        return (int) scan.band() * KINDS + scan.kind().ordinal() + 1;
    }

    Scan.Kind kind(int id) {
        if (id < 1 || id % KINDS < 1 || id % KINDS > Scan.Kind.values().length || bands.of(mix(id)) != id / KINDS) {
            throw new InputException("the id " + id + " is of no band");
        }
        return Scan.Kind.values()[id % KINDS - 1];
    }

    double[] mix(int id) {
        return bands.mix(id / KINDS);
    }

    /** Void takes its share off the power. */
    double power(int id) {
        return feeds.solid(mix(id)) * beam.power(feeds.shares(mix(id)));
    }

    double speed(int id) {
        return beam.speed(feeds.shares(mix(id)));
    }

    CliLabel label(int id) {
        return labels.computeIfAbsent(id, key -> {
            String prefix = kind(id).name().toLowerCase(Locale.ROOT).replace('_', '-') + " ";
            return CliLabel.of(prefix, mix(id), materials, percent -> Numbers.rounded(percent, 3));
        });
    }
}
