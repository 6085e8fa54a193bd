/**
 * Ways to apply a two-dimensional kernel: tap by tap, in separable passes, by Fourier transform of one axis or both,
 * or at a reduced resolution. Each reads a {@link Field} and writes to a
 * {@link RowSink}. How the work is cut up depends on sizes alone, never on the threads.
 */
@NullMarked
package patina.algorithm.blur.convolution;

import org.jspecify.annotations.NullMarked;
