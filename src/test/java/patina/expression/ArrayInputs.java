package patina.expression;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import patina.expression.program.InputReader;
import patina.expression.program.PixelProgram;
import patina.expression.program.PlaneLayout;
import patina.simd.Simd;
import patina.work.Workers;

/** Four inputs of random samples, read in the plainest way. */
final class ArrayInputs implements InputReader {
    static final Workers SCALAR = Workers.of(1, Simd::scalar);

    final int width;
    final int height;
    final List<PlaneLayout> layouts;
    private final float[][][] planes = new float[4][][];

    /** Inputs after those given are unconnected. */
    ArrayInputs(int width, int height, PlaneLayout... given) {
        this.width = width;
        this.height = height;
        layouts = IntStream.range(0, 4)
                .mapToObj(input -> input < given.length ? given[input] : PlaneLayout.UNCONNECTED)
                .toList();
        Random random = new Random(1);
        for (int input = 0; input < 4; input++) {
            planes[input] = new float[layouts.get(input).planes()][width * height];
            for (float[] plane : planes[input]) {
                for (int i = 0; i < plane.length; i++) {
                    plane[i] = random.nextInt(32768) / 32767f;
                }
            }
        }
    }

    static short quantize(double value) {
        return (short) (Double.isNaN(value) ? 0 : Math.rint((float) Math.min(1, Math.max(0, value)) * 32767f));
    }

    PixelProgram compile(String text) throws ExpressionException {
        return Expression.parse(text).compile(Map.of(), 7, layouts);
    }

    short[][] render(String text) throws ExpressionException {
        return render(compile(text), SCALAR);
    }

    short[][] render(PixelProgram program, Workers workers) {
        short[][] result = new short[program.layout().planes()][width * height];
        program.render(() -> this, width, height, result, workers);
        return result;
    }

    float at(int input, int plane, int x, int y) {
        return planes[input][plane][Math.floorMod(y, height) * width + Math.floorMod(x, width)];
    }

    float between(int input, int plane, float u, float v) {
        double across = Float.isFinite(u) ? u % 1.0 * width - 0.5 : 0;
        double down = Float.isFinite(v) ? v % 1.0 * height - 0.5 : 0;
        int x = (int) Math.floor(across);
        int y = (int) Math.floor(down);
        double right = across - x;
        double top = at(input, plane, x, y) * (1 - right) + at(input, plane, x + 1, y) * right;
        double bottom = at(input, plane, x, y + 1) * (1 - right) + at(input, plane, x + 1, y + 1) * right;
        return (float) (top + (bottom - top) * (down - y));
    }

    @Override
    public void read(int input, int plane, int x, int y, int count, float[] row) {
        System.arraycopy(planes[input][plane], y * width + x, row, 0, count);
    }

    @Override
    public void sample(int input, float[] us, float[] vs, int count, float[][] rows) {
        for (int plane = 0; plane < planes[input].length; plane++) {
            for (int i = 0; i < count; i++) {
                rows[plane][i] = between(input, plane, us[i], vs[i]);
            }
        }
    }
}
