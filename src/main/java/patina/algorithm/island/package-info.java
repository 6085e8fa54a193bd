/** Finds the islands of a mask, which are its connected bright regions, and gives each its own value. */
@NullMarked
package patina.algorithm.island;

import org.jspecify.annotations.NullMarked;
