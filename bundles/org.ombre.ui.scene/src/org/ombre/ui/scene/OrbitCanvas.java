package org.ombre.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ombre.core.design.GradedDesign;
import org.ombre.geometry.Box;
import org.ombre.render.Camera;
import org.ombre.render.Cut;
import org.ombre.render.Direction;
import org.ombre.render.Hit;
import org.ombre.render.Picture;
import org.ombre.render.Renderer;
import org.ombre.render.Scene;
import org.ombre.render.Theme;
import org.ombre.render.View;
import org.ombre.render.Viewport;
import org.ombre.ui.Pixels;

/**
 * Shows a {@link Scene}, and lets the user orbit, pan and zoom. Every change is drawn in the background, first as a draft
 * and then finely, and only while the canvas can be seen. Listeners of {@link SWT#Modify} hear of each new picture.
 */
public final class OrbitCanvas extends Canvas {
    private final Drawing drawing = new Drawing(this::order, this::show, this::showFailure);
    private final CutHandle handle = new CutHandle(this);
    private final List<Consumer<Hit>> clickListeners = new ArrayList<>();
    private Renderer renderer = Renderer.empty();
    private Scene scene = new Scene(View.CUTAWAY);
    private Camera camera = Direction.ISO.camera();
    private Box bounds = Box.EMPTY;
    /** Until the user moves the camera, it follows the bounds and the canvas's size. */
    private boolean isFitted = true;

    private boolean isStale = true;
    private String message = "";
    private String failure = "";
    private Optional<Drawing.Result> shown = Optional.empty();
    private Optional<Image> image = Optional.empty();

    public OrbitCanvas(Composite parent) {
        super(parent, SWT.NO_BACKGROUND);
        Navigation.install(this, handle, hit -> List.copyOf(clickListeners).forEach(listener -> listener.accept(hit)));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> changed());
        addListener(SWT.Dispose, event -> {
            drawing.cancel();
            image.ifPresent(Image::dispose);
        });
    }

    /** Also sets the {@link #setExtent extent} to the design's bounds. Without a design, only overlays are drawn. */
    public void setDesign(GradedDesign design) {
        if (design != renderer.design()) {
            renderer = new Renderer(design);
            setExtent(design.bounds());
        }
    }

    /** What {@link #fit} shows, and where the cutting plane can be dragged. */
    public void setExtent(Box box) {
        isFitted |= !box.intersects(bounds) || Math.abs(Math.log(box.diagonal() / bounds.diagonal())) > 1;
        bounds = box;
        changed();
    }

    public Box extent() {
        return bounds;
    }

    public Scene scene() {
        return scene;
    }

    /** The scene's theme is replaced by the workbench's. */
    public void setScene(Scene other) {
        scene = other;
        changed();
    }

    public Theme theme() {
        return getParent().getBackground().getRGB().getHSB()[2] < 0.5 ? Theme.DARK : Theme.LIGHT;
    }

    public Viewport viewport() {
        Point size = getSize();
        int width = Math.max(1, Math.min(Renderer.MAX_SIDE, size.x));
        int height = Math.max(1, Math.min(Renderer.MAX_SIDE, size.y));
        return new Viewport(isFitted ? camera.fitted(bounds, width, height) : camera, width, height);
    }

    public void setCamera(Camera other) {
        camera = other;
        isFitted = false;
        changed();
    }

    /** Shows the whole extent, from the present direction. */
    public void fit() {
        isFitted = true;
        changed();
    }

    /** Shows the whole extent. A cut that can be dragged turns its open side to the camera. */
    public void lookFrom(Direction direction) {
        camera = direction.camera();
        handle.face(camera);
        fit();
    }

    /** Gives the scene's cutting plane a frame and a grip. The listener hears after the user has changed the cut. */
    public void makeCutDraggable(Consumer<Cut> listener) {
        handle.enable(listener);
        changed();
    }

    /** Hears of clicks on a part that are not the start of a drag. */
    public void addClickListener(Consumer<Hit> listener) {
        clickListeners.add(listener);
    }

    /** The picture on the screen, which may lag behind the scene and the camera. */
    public Optional<Picture> picture() {
        return shown.map(Drawing.Result::picture);
    }

    /** Text for the middle of the canvas, such as why it is empty; or "". */
    public void setMessage(String text) {
        message = text;
        redraw();
    }

    private void changed() {
        isStale = !isVisible() || getSize().x < 2 || getSize().y < 2;
        if (isStale) {
            drawing.cancel();
        } else {
            drawing.request();
        }
    }

    private Drawing.Order order() {
        Scene dressed = handle.framed(scene.withTheme(theme()));
        return new Drawing.Order(renderer, dressed.withLegend(scene.showsLegend() && !bounds.isEmpty()), viewport());
    }

    private void show(Drawing.Result result) {
        image.ifPresent(Image::dispose);
        image = Optional.of(new Image(getDisplay(), result.data()));
        shown = Optional.of(result);
        failure = "";
        handle.place(result.order().scene(), result.order().viewport());
        redraw();
        notifyListeners(SWT.Modify, null);
    }

    private void showFailure(RuntimeException cause) {
        failure = "Cannot draw this: " + cause.getMessage();
        redraw();
    }

    private void paint(GC gc) {
        Theme theme = theme();
        if (isStale
                || shown.filter(result -> result.order().scene().theme() != theme)
                        .isPresent()) {
            changed();
        }
        gc.setBackground(Pixels.color(theme.background()));
        gc.fillRectangle(getClientArea());
        image.ifPresent(picture -> gc.drawImage(picture, 0, 0));
        handle.paint(gc, theme);
        String text = failure.isEmpty() ? message : failure;
        if (!text.isEmpty()) {
            Point size = gc.textExtent(text);
            gc.setBackground(Pixels.color(theme.background()));
            gc.setForeground(Pixels.color(theme.ink()));
            gc.drawText(text, Math.max(8, (getSize().x - size.x) / 2), (getSize().y - size.y) / 2);
        }
    }
}
