package patina.algorithm.stamp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patina.math.Floats;
import patina.texture.RenderContext;

/** Sorts stamps into bands of rows, which threads can draw independently, and into drawing order within each band. */
public final class StampOrder {
    public static final int BAND = 16;

    /** Which stamps lie on top. */
    public enum Order {
        RANDOM,
        UPPER,
        LOWER
    }

    private final List<List<Stamp>> bands = new ArrayList<>();
    private final Order order;

    /** A stamp that crosses the upper or lower seam is entered once more for each time that it does. */
    public StampOrder(List<Stamp> stamps, Order order, RenderContext context) {
        this.order = order;
        int height = context.height();
        for (int top = 0; top < height; top += BAND) {
            bands.add(new ArrayList<>());
        }
        for (Stamp stamp : stamps) {
            context.workers().checkCancelled();
            int first = Floats.floor(stamp.y() - stamp.reach());
            int last = Floats.floor(stamp.y() + stamp.reach());
            for (int tile = Math.floorDiv(first, height); tile <= Math.floorDiv(last, height); tile++) {
                int shift = -tile * height;
                Stamp copy = tile == 0 ? stamp : stamp.movedDown(shift);
                int lastBand = Math.min(height - 1, last + shift) / BAND;
                for (int band = Math.max(0, first + shift) / BAND; band <= lastBand; band++) {
                    bands.get(band).add(copy);
                }
            }
        }
    }

    public int bands() {
        return bands.size();
    }

    /** In drawing order, lowest first. Sorting the copies lets rows overlap across the seam as they do elsewhere. */
    public List<Stamp> in(int band) {
        Comparator<Stamp> downwards = Comparator.comparingDouble(Stamp::y);
        return order == Order.RANDOM
                ? bands.get(band)
                : bands.get(band).stream()
                        .sorted(order == Order.LOWER ? downwards : downwards.reversed())
                        .toList();
    }
}
