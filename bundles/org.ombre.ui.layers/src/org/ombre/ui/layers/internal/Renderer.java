package org.ombre.ui.layers.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.ombre.core.Work;
import org.ombre.core.design.GradedDesign;
import org.ombre.core.job.JobSetup;
import org.ombre.ui.LatestTask;
import org.ombre.ui.layers.LayerMode;
import org.ombre.ui.layers.LayerPicture;
import org.ombre.ui.layers.LayerStack;
import org.ombre.ui.layers.LayerWindow;

/**
 * Computes what the page shows in the background: for a new layer first a sketch, then the fine picture. Each has its
 * own task, so that a sketch never waits for a fine picture. A picture under way is let finish before the next of its
 * kind begins, or a slider that keeps moving would never show one.
 */
final class Renderer {
    private static final int COARSE = 6;
    /** After this long, the sketch of a design that has since changed is given up. */
    private static final int PATIENCE_MILLIS = 250;

    private final LatestTask sketching = new LatestTask("Cutting the layer");
    private final LatestTask painting = new LatestTask("Drawing the layer");
    private final Consumer<Frame> done;
    private final Consumer<RuntimeException> failed;
    private final Runnable impatience = this::giveUpIfStale;
    private Request wanted;
    private Request beingSketched;
    private boolean isPainting;
    private Frame shown;

    /** A mode's layers for one design and job, loaded when first needed. */
    static final class Source {
        private final GradedDesign design;
        private final JobSetup job;
        private final LayerMode.Loader loader;
        private volatile LayerStack stack;

        Source(GradedDesign design, JobSetup job, LayerMode.Loader loader) {
            this.design = design;
            this.job = job;
            this.loader = loader;
        }
    }

    record Request(Source source, double z, LayerWindow window) {}

    /** One image for each of the scene's pictures, of what is in the window. */
    record Frame(Scene scene, LayerWindow window, List<ImageData> images) {}

    Renderer(Consumer<Frame> done, Consumer<RuntimeException> failed) {
        this.done = done;
        this.failed = failed;
    }

    void request(Request request) {
        if (!request.equals(wanted)) {
            if (beingSketched != null && wanted.source == beingSketched.source && request.source != wanted.source) {
                Display.getCurrent().timerExec(PATIENCE_MILLIS, impatience);
            }
            wanted = request;
            proceed();
        }
    }

    void cancel() {
        sketching.cancel();
        painting.cancel();
        wanted = null;
        beingSketched = null;
        isPainting = false;
    }

    private void giveUpIfStale() {
        if (beingSketched != null && wanted.source != beingSketched.source) {
            sketch();
        }
    }

    private void proceed() {
        if (wanted == null || beingSketched != null) {
            return;
        }
        if (shown == null
                || shown.scene.stack() != wanted.source.stack
                || shown.scene.stack().layerAt(wanted.z) != shown.scene.layer()) {
            sketch();
        } else if (!isPainting && !shown.window.equals(wanted.window)) {
            // While the user pans or zooms, the old picture is moved along and stands in for a sketch.
            Scene scene = shown.scene;
            LayerWindow window = wanted.window;
            isPainting = true;
            painting.submit(work -> frame(scene, window, false, work), this::arrive, this::fail);
        }
    }

    private void sketch() {
        Request request = wanted;
        LayerWindow fine = request.window;
        LayerWindow coarse = new LayerWindow(
                fine.centreX(),
                fine.centreY(),
                fine.scale() / COARSE,
                fine.width() / COARSE + 1,
                fine.height() / COARSE + 1);
        Display.getCurrent().timerExec(-1, impatience);
        painting.cancel();
        isPainting = false;
        beingSketched = request;
        sketching.submit(work -> frame(scene(request, work), coarse, true, work), this::arrive, this::fail);
    }

    private void arrive(Frame frame) {
        shown = frame;
        beingSketched = null;
        isPainting = false;
        done.accept(frame);
        proceed();
    }

    private void fail(RuntimeException failure) {
        boolean isOutdated = beingSketched != null && beingSketched != wanted;
        beingSketched = null;
        isPainting = false;
        if (isOutdated) {
            proceed();
        } else {
            shown = null;
            failed.accept(failure);
        }
    }

    private static Scene scene(Request request, Work work) throws IOException {
        Source source = request.source;
        LayerStack stack = source.stack;
        if (stack == null) {
            stack = source.loader.load(source.design, source.job, work);
            source.stack = stack;
        }
        return Scene.of(source.design, stack, stack.layerAt(request.z), work);
    }

    private static Frame frame(Scene scene, LayerWindow window, boolean isSketch, Work work) {
        List<ImageData> images = new ArrayList<>();
        for (LayerPicture picture : scene.pictures()) {
            int[] pixels = new int[window.width() * window.height()];
            if (isSketch) {
                picture.sketch(window, pixels, work);
            } else {
                picture.paint(window, pixels, work);
            }
            ImageData image =
                    new ImageData(window.width(), window.height(), 32, new PaletteData(0xff0000, 0xff00, 0xff));
            ByteBuffer.wrap(image.data).asIntBuffer().put(pixels);
            image.alphaData = new byte[pixels.length];
            for (int at = 0; at < pixels.length; at++) {
                image.alphaData[at] = (byte) (pixels[at] >> 24);
            }
            images.add(image);
        }
        return new Frame(scene, window, images);
    }
}
