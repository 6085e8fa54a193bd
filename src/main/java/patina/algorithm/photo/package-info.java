/** Prepares photographs: crops them, evens their light, hides their seams and measures their colours. */
@NullMarked
package patina.algorithm.photo;

import org.jspecify.annotations.NullMarked;
