package org.ombre.ui.internal.tray;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.edit.Edit;
import org.ombre.core.edit.Placing;
import org.ombre.core.job.JobSetup;
import org.ombre.model.Design;
import org.ombre.model.Part;
import org.ombre.model.Pose;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;

/**
 * The commands that place the selected parts or copies, or everything if none is selected. Shapes may have to be read, so
 * each is worked out on a snapshot in the background, and its poses are then taken over as one step.
 */
enum PlaceCommand {
    TURN("Turn", true, (placing, asked) -> placing.turn(asked.vector)),
    MOVE("Move", true, (placing, asked) -> placing.move(asked.vector)),
    LAY_FLAT("Lay Flat", false, (placing, asked) -> placing.layFlat()),
    DROP("Drop to Bed", false, (placing, asked) -> placing.drop()),
    COPIES("Copies", true, (placing, asked) -> placing.gap(asked.gap).copies(asked.copies)),
    ARRANGE("Arrange", true, (placing, asked) -> placing.gap(asked.gap).arrange()),
    RESET("Reset Poses", false, (placing, asked) -> placing.reset());

    final String title;
    private final boolean asks;
    private final BiConsumer<Placing, PlaceDialog.Answers> step;

    PlaceCommand(String title, boolean asks, BiConsumer<Placing, PlaceDialog.Answers> step) {
        this.title = title;
        this.asks = asks;
        this.step = step;
    }

    String label() {
        return title + (asks ? "…" : "");
    }

    void run(DesignSession session, Shell shell) {
        List<EObject> chosen = session.selection().stream()
                .flatMap(element -> Stream.iterate(element, Objects::nonNull, EObject::eContainer)
                        .filter(each -> each instanceof Pose || each instanceof Part)
                        .limit(1))
                .filter(element -> this != ARRANGE || !(element instanceof Part part && part.isHelper()))
                .distinct()
                .toList();
        PlaceDialog dialog = new PlaceDialog(shell, this, session, chosen);
        if (!asks || dialog.open() == Window.OK) {
            start(session, chosen, dialog.answers());
        }
    }

    private void start(DesignSession session, List<EObject> chosen, PlaceDialog.Answers answers) {
        Design scratch = session.snapshot();
        Design before = EcoreUtil.copy(scratch);
        Optional<JobSetup> job = session.jobSetup();
        Placing placing = new Placing(
                scratch,
                () -> job.orElseThrow(() -> new InputException("the current job has errors, so its bed is not known")));
        List<EObject> copies = chosen.stream()
                .map(live -> scratch.eResource().getEObject(live.eResource().getURIFragment(live)))
                .toList();
        List<Problem> warnings = new ArrayList<>();
        Tasks.start(
                title,
                work -> {
                    placing.only(copies, answers.isAlone);
                    step.accept(answers.isSeparate ? placing.separately() : placing, answers);
                    Edit edit = placing.edit();
                    edit.apply(work.reportingTo(warnings::add));
                    return edit.label();
                },
                label -> {
                    if (EcoreUtil.equals(before.getParts(), session.design().getParts())) {
                        takeOver(session, label, scratch);
                        session.setProblems("Tray", warnings);
                    } else {
                        Tasks.showFailure(title, new InputException("the parts have changed meanwhile; try again"));
                    }
                });
    }

    /** Poses that stay are changed in place, so that they stay selected. */
    private static void takeOver(DesignSession session, String label, Design placed) {
        session.edit(label, () -> {
            for (int index = 0; index < placed.getParts().size(); index++) {
                List<Pose> live = session.design().getParts().get(index).getPoses();
                List<Pose> wanted = placed.getParts().get(index).getPoses();
                live.subList(Math.min(live.size(), wanted.size()), live.size()).clear();
                for (int at = 0; at < wanted.size(); at++) {
                    Pose pose = wanted.get(at);
                    if (at == live.size()) {
                        live.add(EcoreUtil.copy(pose));
                    }
                    Pose own = live.get(at);
                    pose.eClass().getEAllAttributes().forEach(value -> own.eSet(value, pose.eGet(value)));
                }
            }
        });
    }
}
