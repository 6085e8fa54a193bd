/** The geometry of bricks, weaves, circuit tracks and lettering. */
@NullMarked
package patina.algorithm.pattern;

import org.jspecify.annotations.NullMarked;
