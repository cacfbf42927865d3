package org.ombre.ui.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.ui.PlatformUI;

/** The bundle's pictures. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor descriptor(String name) {
        return ResourceLocator.imageDescriptorFromBundle("org.ombre.ui", "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** Shared: not to be disposed. */
    public static Image get(String name) {
        String key = "org.ombre.ui." + name;
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor(name));
        }
        return registry.get(key);
    }

    public static Image shared(String key) {
        return PlatformUI.getWorkbench().getSharedImages().getImage(key);
    }

    /** A square of one colour. Equal colours give equal descriptors. */
    public static ImageDescriptor swatch(int color) {
        return ImageDescriptor.createFromImageDataProvider(new Swatch(color));
    }

    private record Swatch(int color) implements ImageDataProvider {
        @Override
        public ImageData getImageData(int zoom) {
            int size = 16 * zoom / 100;
            int margin = size / 8;
            ImageData data = new ImageData(size, size, 24, new PaletteData(0xff0000, 0xff00, 0xff));
            for (int y = 0; y < size; y++) {
                for (int x = 0; x < size; x++) {
                    int edge = Math.min(Math.min(x, y), size - 1 - Math.max(x, y));
                    data.setPixel(x, y, edge > margin ? color : 0x808080);
                    data.setAlpha(x, y, edge < margin ? 0 : 255);
                }
            }
            return data;
        }
    }
}
