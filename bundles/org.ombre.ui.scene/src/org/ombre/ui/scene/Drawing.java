package org.ombre.ui.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.ombre.core.Work;
import org.ombre.render.Picture;
import org.ombre.render.Quality;
import org.ombre.render.Renderer;
import org.ombre.render.Scene;
import org.ombre.render.Viewport;
import org.ombre.ui.LatestTask;

/**
 * Draws drafts for as long as changes come, and then a fine picture. A change cancels a fine picture but lets a draft
 * finish, or nothing would be shown during a drag.
 */
final class Drawing {
    /** A fine picture is not begun between two events of a drag. */
    private static final int REST_MILLIS = 150;

    private final LatestTask task = new LatestTask("Drawing the design");
    private final Supplier<Order> orders;
    private final Consumer<Result> receiver;
    private final Consumer<RuntimeException> failed;
    private final Display display = Display.getCurrent();
    private final Runnable refinement = this::refine;
    private boolean isDrafting;
    private boolean hasChanged;

    Drawing(Supplier<Order> orders, Consumer<Result> receiver, Consumer<RuntimeException> failed) {
        this.orders = orders;
        this.receiver = receiver;
        this.failed = failed;
    }

    record Order(Renderer renderer, Scene scene, Viewport viewport) {}

    record Result(Order order, Picture picture, ImageData data) {}

    void request() {
        display.timerExec(-1, refinement);
        hasChanged = isDrafting;
        if (!isDrafting) {
            isDrafting = true;
            Order order = orders.get();
            task.submit(work -> draw(order, Quality.DRAFT, work), this::drafted, this::fail);
        }
    }

    void cancel() {
        display.timerExec(-1, refinement);
        task.cancel();
        isDrafting = false;
    }

    /** The next picture is begun first, so that it is drawn while this one goes to the screen. */
    private void drafted(Result result) {
        isDrafting = false;
        if (hasChanged) {
            request();
        } else {
            display.timerExec(REST_MILLIS, refinement);
        }
        receiver.accept(result);
    }

    private void fail(RuntimeException failure) {
        isDrafting = false;
        failed.accept(failure);
    }

    private void refine() {
        Order order = orders.get();
        task.submit(work -> draw(order, Quality.FINE, work), receiver, this::fail);
    }

    private static Result draw(Order order, Quality quality, Work work) {
        Picture picture = order.renderer.draw(order.scene, order.viewport, quality, work);
        ByteBuffer bytes = ByteBuffer.allocate(4 * picture.pixels().length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(picture.pixels());
        PaletteData blueFirst = new PaletteData(0xff00, 0xff0000, 0xff000000);
        return new Result(
                order,
                picture,
                new ImageData(order.viewport.width(), order.viewport.height(), 32, blueFirst, 4, bytes.array()));
    }
}
