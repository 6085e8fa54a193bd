/** What running water does to a height map. */
@NullMarked
package patina.algorithm.weathering;

import org.jspecify.annotations.NullMarked;
