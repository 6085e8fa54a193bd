package patina.nodes.lens;

/** How {@code bokeh-blur} and {@code profile-blur} apply their kernel. */
enum RoundBlurMethod {
    /** A Fourier transform down the columns and taps along the rows, on a smaller picture if the radius is wide. */
    AUTOMATIC,

    /** A horizontal and a vertical complex pass for each component, at full size. */
    SEPARABLE;

    static final String HELP = "Automatic is the quickest. Separable runs two passes for each component at full size, "
            + "as a shader would, and slows down as the radius grows.";
}
