/**
 * Row primitives: the few inner loops that the JIT does not vectorise by itself, each in a scalar and a Vector API
 * version that give the same bits. They come in families, which {@link patina.simd.Rows} hands out.
 *
 * <p>A parameter called {@code done} is the number of elements to leave out at the start. With it, a vector version
 * hands the end of a row to the scalar one.
 *
 * <p><b>Warming up.</b> Until the optimising compiler has seen it, vector code is many times slower than scalar code.
 * So {@link patina.simd.Simd#fastest} serves a family's scalar version at first. Once a job has run for a few
 * seconds, a background thread repeats short sample calls of each family that the job uses.
 * When each runs about as fast on vectors as without, the vector version takes over. A short job, or an unused family,
 * costs nothing. The editor does not wait: it calls {@link patina.simd.Simd#warmUp}. Two rules follow.
 *
 * <ul>
 *   <li>Each {@code Vector*} class implements {@link patina.simd.VectorWarmUp}, with one call for each primitive:
 *       <pre>{@code
 * public List<Consumer<Mixes>> sampleCalls() {
 *     float[] a = VectorWarmUp.floats();
 *     float[] out = VectorWarmUp.floats();
 *     return List.of(mixes -> mixes.halve(a, out, VectorWarmUp.COUNT));
 * }
 * }</pre>
 *   <li>Callers ask for the family ({@code workers.rows().mixes()}) for each row or strip, and do not keep it.
 * </ul>
 */
@NullMarked
package patina.simd;

import org.jspecify.annotations.NullMarked;
