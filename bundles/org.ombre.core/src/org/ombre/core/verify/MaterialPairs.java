package org.ombre.core.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ombre.core.design.BaseMaterial;

/** The materials of a design and of a job in one list, matched by name and without void. */
final class MaterialPairs {
    private final List<BaseMaterial> all = new ArrayList<>();
    /** For each material of the design and of the job, its place in the list; -1 for void. */
    private final int[] ofDesign;

    private final int[] ofJob;

    MaterialPairs(List<BaseMaterial> design, List<BaseMaterial> job) {
        ofDesign = design.stream().mapToInt(this::enter).toArray();
        ofJob = job.stream().mapToInt(this::enter).toArray();
    }

    List<BaseMaterial> all() {
        return all;
    }

    int count() {
        return all.size();
    }

    int jobCount() {
        return ofJob.length;
    }

    /** Fills {@code amounts} and returns the space that the design takes, void included. */
    double gatherDesign(Tally tally, int cell, double[] amounts) {
        return gather(tally, cell, ofDesign, amounts, 1);
    }

    /** Fills {@code amounts} and returns their sum. */
    double gatherDeposit(Tally tally, int cell, double[] amounts) {
        return gather(tally, cell, ofJob, amounts, 0);
    }

    double[] fromDesign(double[] amounts) {
        return arranged(amounts, ofDesign);
    }

    double[] fromJob(double[] amounts) {
        return arranged(amounts, ofJob);
    }

    private static double gather(Tally tally, int cell, int[] places, double[] amounts, double voidWeight) {
        Arrays.fill(amounts, 0);
        double sum = 0;
        for (int material = 0; material < places.length; material++) {
            double amount = tally.of(material)[cell];
            if (places[material] >= 0) {
                amounts[places[material]] += amount;
            }
            sum += places[material] >= 0 ? amount : voidWeight * amount;
        }
        return sum;
    }

    private double[] arranged(double[] amounts, int[] places) {
        double[] result = new double[count()];
        for (int material = 0; material < places.length; material++) {
            if (places[material] >= 0) {
                result[places[material]] += amounts[material];
            }
        }
        return result;
    }

    private int enter(BaseMaterial material) {
        int place = all.stream().map(BaseMaterial::name).toList().indexOf(material.name());
        if (place < 0 && !material.isVoid()) {
            all.add(material);
            return all.size() - 1;
        }
        return place;
    }
}
