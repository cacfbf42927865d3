package org.ombre.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.InputException;
import org.ombre.core.Problem;
import org.ombre.core.RuleException;
import org.ombre.model.Stop;
import org.ombre.testing.Examples;
import org.ombre.ui.DesignSession;
import org.ombre.ui.Tasks;

@ExtendWith(CleanWorkbench.class)
class SessionTest {
    @TempDir
    Path folder;

    @Test
    void aDragIsOneStepAndTheFieldFollowsUndoAndRedo() {
        DesignSession session = Workbench.openExample("tube", folder);
        Stop deep =
                session.design().getParts().get(0).getComposition().getStops().get(1);
        Object drag = new Object();
        session.edit("Move Stop", drag, () -> deep.setPosition(4));
        session.edit("Move Stop", drag, () -> deep.setPosition(2));
        assertEquals(1 - 0.85 / 2, shellOneMillimetreDeep(session), 0.01);

        session.undo();
        assertEquals(Examples.tubeFraction(1), shellOneMillimetreDeep(session), 0.01);
        assertFalse(Workbench.page().getActiveEditor().isDirty());

        session.redo();
        assertEquals(2, deep.getPosition());
        assertTrue(Workbench.page().getActiveEditor().isDirty());
    }

    @Test
    void aChangeThatFailsOrChangesNothingLeavesNoStep() {
        DesignSession session = Workbench.openExample("tube", folder);
        String name = session.design().getName();
        session.edit("Rename", () -> session.design().setName(name));
        assertThrows(
                InputException.class,
                () -> session.edit("Rename", () -> {
                    session.design().setName("other");
                    throw new InputException("refused");
                }));
        assertEquals(name, session.design().getName());
        assertFalse(Workbench.page().getActiveEditor().isDirty());
    }

    @Test
    void problemsOfATaskLeadToLiveElementsAndEndWithTheNextEdit() {
        DesignSession session = Workbench.openExample("tube", folder);
        Tasks.start(
                "Check",
                session,
                (design, work) -> {
                    throw new RuleException(List.of(Problem.error("too thin")
                            .about(design.parts().get(0).source())));
                },
                result -> {},
                failure -> {});
        Workbench.settle();
        assertSame(session.design().getParts().get(0), session.problems().get(0).element());

        session.edit("Rename", () -> session.design().setName("other"));
        Workbench.settle();
        assertEquals(List.of(), session.problems());
    }

    private static double shellOneMillimetreDeep(DesignSession session) {
        Workbench.settle();
        assertTrue(session.isCurrent());
        return session.graded().orElseThrow().fractionsAt(19, 0, 6).orElseThrow()[0];
    }
}
