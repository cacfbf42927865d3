package org.ombre.render;

/** The colours around the part, each as {@code 0xrrggbb}. */
public enum Theme {
    LIGHT(0xffffff, 0x2b313a, 0x0a6cff),
    DARK(0x1e2126, 0xd9dee6, 0x6cb6ff);

    private final int background;
    private final int ink;
    private final int accent;

    Theme(int background, int ink, int accent) {
        this.background = background;
        this.ink = ink;
        this.accent = accent;
    }

    public int background() {
        return background;
    }

    public int ink() {
        return ink;
    }

    /** For what is selected. */
    public int accent() {
        return accent;
    }
}
