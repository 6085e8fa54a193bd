/** Measures the uneven lighting in a photograph and removes it, so that the photograph can tile. */
@NullMarked
package patina.algorithm.photo;

import org.jspecify.annotations.NullMarked;
