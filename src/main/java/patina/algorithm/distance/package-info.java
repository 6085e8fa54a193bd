/** Distance fields, dilation and erosion. */
@NullMarked
package patina.algorithm.distance;

import org.jspecify.annotations.NullMarked;
