/**
 * Row primitives: the few inner loops that the JIT does not vectorise by itself, each in a scalar and a Vector API
 * version that give the same bits.
 */
@NullMarked
package patina.simd;

import org.jspecify.annotations.NullMarked;
