package patina.codec.compression;

import java.io.EOFException;

/** Reads numbers of any width from bytes, the highest bit first. */
public final class BitReader {
    private final byte[] bytes;
    private int next;
    private long buffer;
    private int buffered;

    public BitReader(byte[] bytes, int from) {
        this.bytes = bytes;
        this.next = from;
    }

    /** Takes up to 32 bits. */
    public int read(int count) throws EOFException {
        int value = peek(count);
        skip(count);
        return value;
    }

    /** Looks at up to 32 bits without taking them. Those beyond the end are zeros. */
    int peek(int count) {
        for (; buffered < count; buffered += Byte.SIZE, next++) {
            buffer = buffer << Byte.SIZE | (next < bytes.length ? bytes[next] & 255 : 0);
        }
        return (int) (buffer >>> (buffered - count) & ((1L << count) - 1));
    }

    /** Takes bits that have been looked at. */
    void skip(int count) throws EOFException {
        buffered -= count;
        if (next - buffered / Byte.SIZE > bytes.length) {
            throw new EOFException();
        }
    }

    void skipToNextByte() {
        buffered -= buffered % Byte.SIZE;
    }
}
