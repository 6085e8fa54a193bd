package patina.texture;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import patina.work.Workers;

/** A copy of a texture's planes as bytes, which is the only kind of array that gives two samples in one read. */
final class ByteTexels implements Texels {
    private static final VarHandle PAIR = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final Texture texture;
    private final byte[][] planes;

    ByteTexels(Texture texture, Workers workers) {
        this.texture = texture;
        planes = new byte[texture.channels().count()][];
        workers.forEach(
                planes.length, plane -> planes[plane] = new byte[Short.BYTES * stride() * (texture.height() + 1)]);
        workers.forEach(texture.height() + 1, RenderContext.rowsPerRun(texture.width()), () -> this::copyRow);
    }

    @Override
    public Texture texture() {
        return texture;
    }

    @Override
    public int stride() {
        return texture.width() + PADDING_BYTES / Short.BYTES;
    }

    @Override
    public boolean wraps() {
        return true;
    }

    @Override
    public void gather(int[] places, int[][] top, int[][] bottom, int count) {
        for (int plane = 0; plane < planes.length; plane++) {
            gather(planes[plane], places, top[plane], bottom[plane], count);
        }
    }

    private void gather(byte[] samples, int[] places, int[] top, int[] bottom, int count) {
        int down = Short.BYTES * stride();
        for (int i = 0; i < count; i++) {
            int at = Short.BYTES * places[i];
            top[i] = (int) PAIR.get(samples, at);
            bottom[i] = (int) PAIR.get(samples, at + down);
        }
    }

    private void copyRow(int y) {
        int width = texture.width();
        int from = y % texture.height() * width;
        for (int plane = 0; plane < planes.length; plane++) {
            ShortBuffer copy = ByteBuffer.wrap(planes[plane])
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
            copy.position(y * stride()).put(texture.plane(plane), from, width).put(texture.plane(plane)[from]);
        }
    }
}
