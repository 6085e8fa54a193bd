/** Distance fields, dilation and connected regions. */
@NullMarked
package patina.algorithm.distance;

import org.jspecify.annotations.NullMarked;
