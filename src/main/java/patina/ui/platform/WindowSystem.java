package patina.ui.platform;

/** The desktop that the window is on. What differs between them takes this as a parameter, so that it can be tested. */
public enum WindowSystem {
    MAC,
    WINDOWS,
    X11;

    public static WindowSystem current() {
        String name = System.getProperty("os.name", "");
        if (name.startsWith("Mac")) {
            return MAC;
        }
        return name.startsWith("Windows") ? WINDOWS : X11;
    }
}
