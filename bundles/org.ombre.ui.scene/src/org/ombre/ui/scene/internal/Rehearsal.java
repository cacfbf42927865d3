package org.ombre.ui.scene.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.ombre.core.Work;
import org.ombre.core.design.DesignFiles;
import org.ombre.core.design.GradedDesign;
import org.ombre.render.Camera;
import org.ombre.render.Cut;
import org.ombre.render.Direction;
import org.ombre.render.Picture;
import org.ombre.render.Quality;
import org.ombre.render.Renderer;
import org.ombre.render.Scene;
import org.ombre.render.View;
import org.ombre.render.Viewport;
import org.ombre.ui.LatestTask;

/**
 * Draws a small example, unseen, while the user reads the start page. Loading and compiling the code from importer to
 * renderer would otherwise take most of the time before the first design's picture.
 */
public final class Rehearsal implements IStartup {
    private static final int SIDE = 400;

    @Override
    public void earlyStartup() {
        Path example = Path.of(System.getProperty("ombre.home", ""), "examples", "tube.fgm");
        if (System.getProperty("ombre.open", "").isEmpty() && Files.isRegularFile(example)) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> new LatestTask("Preparing to draw")
                            .submit(work -> draw(example, work), picture -> {}, failure -> {}));
        }
    }

    private static Picture draw(Path example, Work work) {
        GradedDesign design = GradedDesign.of(DesignFiles.load(example), work);
        Camera camera = Direction.ISO.camera().fitted(design.bounds(), SIDE, SIDE);
        Scene scene = new Scene(View.CUTAWAY).withCut(new Cut(1, design.bounds().centre(1), false));
        return new Renderer(design).draw(scene, new Viewport(camera, SIDE, SIDE), Quality.DRAFT, work);
    }
}
