package patina.nodes.combine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import patina.expression.program.InputReader;
import patina.expression.program.PixelProgram;
import patina.simd.Elementwise;
import patina.texture.Edges;
import patina.texture.Sampler;
import patina.texture.Texels;
import patina.texture.Texture;
import patina.work.Workers;

/** Lets a compiled formula read the textures on its node's inputs. */
final class FormulaInputs {
    private final List<Optional<Texture>> textures;
    private final Workers workers;

    /** Of the inputs that the formula reads at other places, by their index. */
    private final Map<Integer, Texels> sampled = new HashMap<>();

    FormulaInputs(List<Optional<Texture>> textures, PixelProgram program, Workers workers) {
        this.textures = textures;
        this.workers = workers;
        for (int input = 0; input < textures.size(); input++) {
            if (program.samples(input)) {
                sampled.put(input, Texels.dense(textures.get(input).orElseThrow(), workers));
            }
        }
    }

    /** For one thread. */
    InputReader newReader() {
        return new Reader();
    }

    private final class Reader implements InputReader {
        private final Map<Integer, Sampler> samplers = new HashMap<>();
        private final float[] xs = new float[PixelProgram.MAX_RUN];
        private final float[] ys = new float[PixelProgram.MAX_RUN];
        private final float[] areNumbers = new float[PixelProgram.MAX_RUN];

        Reader() {
            sampled.forEach((input, texels) ->
                    samplers.put(input, new Sampler(texels, Edges.WRAP, Sampler.Filter.BILINEAR, workers, xs.length)));
        }

        @Override
        public void read(int input, int plane, int x, int y, int count, float[] row) {
            Texture texture = textures.get(input).orElseThrow();
            workers.rows().unpack(texture.plane(plane), y * texture.width() + x, row, 0, count);
        }

        @Override
        public void sample(int input, float[] us, float[] vs, int count, float[][] rows) {
            Texture texture = textures.get(input).orElseThrow();
            toPixels(us, texture.width(), xs, count);
            toPixels(vs, texture.height(), ys, count);
            Objects.requireNonNull(samplers.get(input)).read(xs, ys, count, rows);
        }

        /** Wraps first, because a sampler's reach is limited. What is infinite or not a number counts as 0. */
        private void toPixels(float[] shares, int side, float[] pixels, int count) {
            Elementwise elementwise = workers.rows().elementwise();
            elementwise.floor(shares, pixels, 0, count);
            for (int i = 0; i < count; i++) {
                pixels[i] = shares[i] - pixels[i];
            }
            // Only what is not a number differs from itself.
            elementwise.equal(pixels, pixels, areNumbers, 0, count);
            elementwise.select(areNumbers, pixels, areNumbers, pixels, 0, count);
            for (int i = 0; i < count; i++) {
                pixels[i] = pixels[i] * side - 0.5f;
            }
        }
    }
}
