package patina.algorithm.stamp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * What stamps are laid on, and how they combine.
 *
 * @param background paints the {@code channels}
 * @param ground paints the background's height, which is not asked for if the content is {@link Content#HEIGHTS}
 */
public record StampCanvas(
        StampBand.Mode mode,
        Content content,
        Channels channels,
        RenderContext.Painter background,
        RenderContext.GreyPainter ground) {
    /** What the stamps' colours stand for. All but heights need images that are {@link StampImage#withHeights}. */
    public enum Content {
        /** They are scaled, lifted and tilted, and are themselves what the modes compare. */
        HEIGHTS,
        /** They are darkened with the stamp, and combine by the mode. */
        COLORS,
        /** They stay as they are, and are never added or subtracted. */
        DATA,
        /** As data, but a pixel is never shared by two stamps. */
        UNMIXED
    }

    /**
     * Gives the picture and, if {@code marks} is true, the stamps' random values and their mask.
     *
     * @param images prepares the image with an index below {@code count}, if a stamp shows it, for any thread to take
     */
    public List<Texture> draw(
            List<Stamp> stamps,
            StampOrder.Order onTop,
            int count,
            IntFunction<Supplier<StampImage>> images,
            boolean marks,
            RenderContext context) {
        boolean[] used = new boolean[count];
        stamps.forEach(stamp -> used[stamp.imageAmong(count)] = true);
        List<Supplier<StampImage>> prepared = new ArrayList<>(Collections.nCopies(count, () -> StampShape.DISC));
        context.workers().forEach(count, index -> {
            if (used[index]) {
                prepared.set(index, images.apply(index));
            }
        });
        StampOrder order = new StampOrder(stamps, onTop, context);
        List<Texture> outputs = Stream.of(channels, Channels.GREY, Channels.GREY)
                .limit(marks ? 3 : 1)
                .map(context::allocate)
                .toList();
        context.workers().forEach(order.bands(), 1, () -> {
            StampBand stampBand = new StampBand(this, StampOrder.BAND, context);
            StampRasteriser rasteriser =
                    new StampRasteriser(prepared.stream().map(Supplier::get).toList(), stampBand, channels, context);
            return band -> {
                int top = band * StampOrder.BAND;
                int bottom = Math.min(context.height(), top + StampOrder.BAND);
                stampBand.clear(top, bottom);
                order.in(band).forEach(stamp -> rasteriser.draw(stamp, top, bottom));
                stampBand.store(top, bottom, outputs);
            };
        });
        return outputs;
    }
}
