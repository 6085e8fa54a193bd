/**
 * Arithmetic that gives the same bits on every machine. {@code Math.sin}, {@code exp}, {@code pow} and their kin may
 * differ in the last place between processors, so pixel code uses {@link patina.math.Approx} or {@code StrictMath}.
 */
@NullMarked
package patina.math;

import org.jspecify.annotations.NullMarked;
