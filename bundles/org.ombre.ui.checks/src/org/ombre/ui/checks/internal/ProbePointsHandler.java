package org.ombre.ui.checks.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.io.AtomicFiles;
import org.ombre.core.io.FilePaths;
import org.ombre.core.probe.PointTable;
import org.ombre.core.probe.Probe;
import org.ombre.ui.DesignHandler;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;
import org.ombre.ui.internal.Labels;

/** Saves the composition at each point of a table, as {@code ombre probe --points} prints it. */
public final class ProbePointsHandler extends DesignHandler {
    private static final String TITLE = "Probe a Table of Points";

    @Override
    protected void run(DesignSession session, Shell shell, ExecutionEvent event) {
        FileChoices.open(shell, session, TITLE, "*")
                .ifPresent(source -> FileChoices.save(
                                shell,
                                session,
                                "Save the Composition at the Points",
                                FilePaths.stem(source) + "-probed.csv")
                        .ifPresent(target -> Tasks.start(
                                TITLE,
                                session,
                                (design, work) -> write(design, source, target, work),
                                summary -> MessageDialog.openInformation(shell, TITLE, Labels.literal(summary)))));
    }

    private static String write(GradedDesign design, Path source, Path target, Work work) {
        PointTable points = PointTable.read(source, null, work);
        List<Probe> probes = points.probe(design, work);
        String text = points.csv(design, probes).collect(Collectors.joining("\n", "", "\n"));
        AtomicFiles.write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        long inside = probes.stream().filter(probe -> probe.part().isPresent()).count();
        return "Wrote " + target + ". Of " + probes.size() + " points, " + inside + " are inside the design.";
    }
}
