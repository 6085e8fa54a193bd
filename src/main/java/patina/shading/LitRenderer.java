package patina.shading;

import patina.math.Floats;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** Renders the lit preview, a material on a shape in an environment, for the editor and the command line. */
public final class LitRenderer {
    private static final Rgba BACKDROP_MIDDLE = Rgba.hex(0x3b3e44);
    private static final Rgba BACKDROP_CORNER = Rgba.hex(0x17181b);

    private LitRenderer() {}

    /** An sRGB picture with straight alpha, clear round the shape. */
    public static Texture render(SurfaceMaps maps, View view, Size size, Quality quality, Workers workers) {
        RenderContext context = new RenderContext(size, workers);
        Texture picture = context.allocate(Channels.RGBA);
        int width = context.width();
        // The usual batches of rows are sized for cheap pixels, and a draft would make only four.
        workers.forEach(context.height(), 2, () -> {
            Tracer tracer = new Tracer(maps, view, size, quality);
            float[][] rows = new float[4][width];
            return y -> {
                tracer.paint(y, rows);
                for (int plane = 0; plane < rows.length; plane++) {
                    workers.rows().pack(rows[plane], 0, picture.plane(plane), y * width, width);
                }
            };
        });
        return picture;
    }

    /** What {@link #render} gave, made opaque in front of a dark studio wall. */
    public static Texture onBackdrop(Texture picture, Workers workers) {
        RenderContext context = new RenderContext(picture.size(), workers);
        return context.map(picture, Channels.RGBA, (y, rows) -> {
                    float down = (y + 0.5f) / context.height() - 0.42f;
                    for (int plane = 0; plane < 3; plane++) {
                        float middle = BACKDROP_MIDDLE.in(Channels.RGB, plane);
                        float corner = BACKDROP_CORNER.in(Channels.RGB, plane);
                        for (int x = 0; x < context.width(); x++) {
                            float across = (x + 0.5f) / context.width() - 0.5f;
                            float wall = Floats.lerp(corner, middle, 1 / (1 + 5 * (across * across + down * down)));
                            rows[plane][x] = Floats.lerp(wall, rows[plane][x], rows[3][x]);
                        }
                    }
                })
                .withoutAlpha();
    }
}
