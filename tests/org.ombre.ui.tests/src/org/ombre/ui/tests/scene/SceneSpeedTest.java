package org.ombre.ui.tests.scene;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedPart;
import org.ombre.core.io.Numbers;
import org.ombre.model.Stop;
import org.ombre.render.Hit;
import org.ombre.render.Picture;
import org.ombre.render.Quality;
import org.ombre.render.View;
import org.ombre.testing.Examples;
import org.ombre.ui.DesignEditors;
import org.ombre.ui.DesignSession;
import org.ombre.ui.scene.OrbitCanvas;
import org.ombre.ui.scene.ScenePage;
import org.ombre.ui.tests.Workbench;

/** Prints how quickly the 3D page shows the mould tool. For the benchmarks, so it is skipped in a build. */
@EnabledIfEnvironmentVariable(named = "OMBRE_BENCHMARK", matches = ".+")
class SceneSpeedTest {
    private static final int FRAMES = 40;
    private static final int EDITS = 7;

    @Test
    void measure(@TempDir Path folder) {
        Path copy = folder.resolve("mould-tool.fgm");
        DesignFiles.save(DesignFiles.load(Examples.design("mould-tool")), copy);
        long start = System.nanoTime();
        DesignSession session = DesignEditors.open(copy).orElseThrow();
        OrbitCanvas canvas = ScenePage.show(session).canvas();
        await(
                canvas,
                picture -> session.graded()
                        .flatMap(design -> partInMiddle(picture))
                        .isPresent());
        report("first picture, ms", since(start));
        await(canvas, picture -> picture.quality() == Quality.FINE);
        report("first fine picture, ms", since(start));
        Workbench.page()
                .toggleZoom(Workbench.page().getReference(Workbench.page().getActiveEditor()));
        await(canvas, picture -> picture.viewport().width() == canvas.getSize().x);
        for (int edit = 1; edit <= EDITS; edit++) {
            double depth = 5 + edit / 10.0;
            start = System.nanoTime();
            session.edit(
                    "Move Stop", () -> stop(session.design().getParts().get(0)).setPosition(depth));
            await(
                    canvas,
                    picture -> partInMiddle(picture)
                            .filter(part -> stop(part.source()).getPosition() == depth)
                            .isPresent());
            report("edit " + edit + ", ms", since(start));
        }
        for (View view : View.values()) {
            canvas.setScene(canvas.scene().withView(view));
            report(
                    view.label() + ", orbiting, frames a second",
                    rate(
                            canvas,
                            () -> canvas.setCamera(canvas.viewport().camera().orbited(9, 0))));
        }
        canvas.setScene(canvas.scene().withView(View.CUTAWAY));
        report(
                "dragging the plane, frames a second",
                rate(
                        canvas,
                        () -> canvas.setScene(canvas.scene()
                                .withCut(canvas.scene().cut().map(cut -> cut.at(cut.position() - 0.5))))));
        System.out.println("3D page, canvas: " + canvas.getSize().x + " x " + canvas.getSize().y);
        Workbench.page().closeAllEditors(false);
    }

    private static Stop stop(org.ombre.model.Part part) {
        return part.getComposition().getStops().get(1);
    }

    private static Optional<GradedPart> partInMiddle(Picture picture) {
        return picture.hitAt(picture.viewport().width() / 2, picture.viewport().height() / 2)
                .map(Hit::part);
    }

    /** Each change waits for its picture to be painted, which is slower than a drag, where the two overlap. */
    private static double rate(OrbitCanvas canvas, Runnable change) {
        Workbench.settle();
        long start = System.nanoTime();
        for (int frame = 0; frame < FRAMES; frame++) {
            Picture before = canvas.picture().orElseThrow();
            change.run();
            await(canvas, picture -> picture != before);
        }
        return FRAMES * 1000 / since(start);
    }

    private static void await(OrbitCanvas canvas, Predicate<Picture> condition) {
        Display display = canvas.getDisplay();
        AtomicBoolean isPainted = new AtomicBoolean();
        org.eclipse.swt.widgets.Listener watch =
                event -> isPainted.set(canvas.picture().filter(condition).isPresent());
        canvas.addListener(SWT.Paint, watch);
        canvas.redraw();
        long start = System.nanoTime();
        while (!isPainted.get()) {
            assertTrue(since(start) < 60_000, "The picture never came");
            if (!display.readAndDispatch() && !isPainted.get()) {
                display.sleep();
            }
        }
        canvas.removeListener(SWT.Paint, watch);
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void report(String what, double figure) {
        System.out.println("3D page, " + what + ": " + Numbers.rounded(figure, 3));
    }
}
