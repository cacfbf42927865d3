package org.ombre.importers.cad.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ombre.core.InputException;
import org.ombre.gmsh.CadFormat;

/** Looks through the records of an IGES file, whose last eight columns give their section and number. */
final class IgesSurvey {
    private static final int SOLID = 186;
    private static final Set<Integer> TRIMMED = Set.of(143, 144);

    private static final Pattern RECORD = Pattern.compile("(?s).*([SGDPT])([ \\d]{6}\\d)\\s*");

    private final Set<Integer> types = new HashSet<>();
    private char section = 'S';
    private long lines;

    private IgesSurvey() {}

    static boolean hasSurfaces(Path file) throws IOException {
        IgesSurvey survey = new IgesSurvey();
        CadFormat.IGES.readLines(file, line -> survey.take(line) && survey.section != 'P' && !survey.hasSurfaces());
        return survey.hasSurfaces();
    }

    /** @throws InputException if the file is cut off or has no surfaces */
    static Survey of(Path file) throws IOException {
        IgesSurvey survey = new IgesSurvey();
        CadFormat.IGES.readLines(file, survey::take);
        if (survey.section != 'T') {
            throw new InputException(
                    "line " + survey.lines + ": the file ends before its terminate section; it is cut off");
        }
        if (!survey.hasSurfaces()) {
            throw new InputException(
                    "the file holds no surfaces or solids, only curves or other entities; export the solid model");
        }
        return new Survey(survey.types.contains(SOLID) && !Collections.disjoint(survey.types, TRIMMED), List.of());
    }

    private boolean hasSurfaces() {
        return types.stream().anyMatch(CadFormat::isIgesSurface);
    }

    private boolean take(String line) {
        lines++;
        Matcher record = RECORD.matcher(line);
        if (line.length() <= 100 && record.matches()) {
            section = record.group(1).charAt(0);
            String type = line.substring(0, 8).strip();
            if (section == 'D' && type.matches("\\d+")) {
                types.add(Integer.valueOf(type));
            }
        }
        return section != 'T';
    }
}
