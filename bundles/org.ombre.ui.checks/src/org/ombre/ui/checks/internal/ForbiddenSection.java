package org.ombre.ui.checks.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ombre.core.edit.RangeEdits;
import org.ombre.core.io.Numbers;
import org.ombre.model.Design;
import org.ombre.model.ForbiddenRange;
import org.ombre.model.FractionLimit;
import org.ombre.model.Material;
import org.ombre.ui.forms.ElementSection;
import org.ombre.ui.forms.Form;

/** The compositions that no part of the design may pass through. */
public final class ForbiddenSection extends ElementSection<Design> {
    public ForbiddenSection() {
        super(Design.class);
    }

    @Override
    protected Object structure(Design design) {
        return List.of(
                design.getMaterials().stream().map(Material::getName).toList(),
                design.getForbidden().stream()
                        .map(range -> List.of(range, List.copyOf(range.getLimits())))
                        .toList());
    }

    @Override
    protected void fill(Form rows, Design design) {
        rows.note(
                "Compositions that no part may pass through, such as a brittle phase. A range holds what is within all of its limits.");
        design.getForbidden().forEach(range -> addRange(rows, design, range));
        if (!design.getMaterials().isEmpty()) {
            rows.button("Add Range", () -> apply(RangeEdits.add(design)));
        }
    }

    private void addRange(Form rows, Design design, ForbiddenRange range) {
        rows.text("Name", "", range::getName, name -> edit("Rename Range", () -> range.setName(name)));
        Map<String, String> materials = new LinkedHashMap<>();
        design.getMaterials().forEach(material -> materials.put("" + materials.size(), material.getName()));
        Form table = rows.table(List.of("Material", "From %", "To %", ""));
        for (FractionLimit limit : range.getLimits()) {
            table.choice(
                    "Material",
                    materials,
                    () -> "" + design.getMaterials().indexOf(limit.getMaterial()),
                    index -> edit(
                            "Change Limit",
                            () -> limit.setMaterial(design.getMaterials().get(Integer.parseInt(index)))));
            table.text(
                            "From",
                            "",
                            () -> percent(limit.getLow()),
                            text -> edit("Change Limit", () -> limit.setLow(Numbers.parse(text) / 100)))
                    .check(problem(limit, "low"));
            table.text(
                    "To",
                    "",
                    () -> percent(limit.getHigh()),
                    text -> edit("Change Limit", () -> limit.setHigh(Numbers.parse(text) / 100)));
            table.button("Remove", () -> apply(RangeEdits.removeLimit(limit)));
        }
        if (range.getLimits().size() < design.getMaterials().size() - 1) {
            rows.button("Add Limit", () -> apply(RangeEdits.addLimit(range)));
        }
    }

    private static String percent(double fraction) {
        return Numbers.rounded(100 * fraction, 10);
    }
}
