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
 * Computes what the page shows in the background: a new layer first coarse, then fine. A coarse picture is let finish
 * before the next begins, or a slider that keeps moving would never show one.
 */
final class Renderer {
    private static final int COARSE = 4;
    /** After this long, a picture of a design that has since changed is given up. */
    private static final int PATIENCE_MILLIS = 250;

    private final LatestTask task = new LatestTask("Drawing the layer");
    private final Consumer<Frame> done;
    private final Consumer<RuntimeException> failed;
    private final Runnable impatience = this::giveUpIfStale;
    private Request wanted;
    private Request awaited;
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
            boolean wasStale = awaited != null && wanted.source != awaited.source;
            wanted = request;
            if (awaited == null) {
                start();
            } else if (!wasStale && request.source != awaited.source) {
                Display.getCurrent().timerExec(PATIENCE_MILLIS, impatience);
            }
        }
    }

    void cancel() {
        task.cancel();
        wanted = null;
        awaited = null;
    }

    private void giveUpIfStale() {
        if (awaited != null && wanted.source != awaited.source) {
            start();
        }
    }

    private void start() {
        Request request = wanted;
        Scene known = shown == null ? null : shown.scene;
        Display.getCurrent().timerExec(-1, impatience);
        if (known != null
                && known.stack() == request.source.stack
                && known.stack().layerAt(request.z) == known.layer()) {
            // While the user pans or zooms, the old picture is moved along and stands in for a coarse one.
            awaited = request;
            task.submit(work -> paint(known, request.window, work), frame -> arrive(frame, request, false), this::fail);
            return;
        }
        LayerWindow fine = request.window;
        LayerWindow coarse = new LayerWindow(
                fine.centreX(),
                fine.centreY(),
                fine.scale() / COARSE,
                fine.width() / COARSE + 1,
                fine.height() / COARSE + 1);
        awaited = request;
        task.submit(
                work -> paint(scene(request, work), coarse, work), frame -> arrive(frame, request, true), this::fail);
    }

    private void arrive(Frame frame, Request request, boolean isCoarse) {
        shown = frame;
        done.accept(frame);
        if (awaited != request) {
            return;
        }
        awaited = null;
        if (wanted != request) {
            start();
        } else if (isCoarse) {
            task.submit(work -> paint(frame.scene, request.window, work), done, this::fail);
        }
    }

    private void fail(RuntimeException failure) {
        boolean isOutdated = awaited != null && awaited != wanted;
        awaited = null;
        if (isOutdated) {
            start();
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

    private static Frame paint(Scene scene, LayerWindow window, Work work) {
        List<ImageData> images = new ArrayList<>();
        for (LayerPicture picture : scene.pictures()) {
            int[] pixels = new int[window.width() * window.height()];
            picture.paint(window, pixels, work);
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
