/** Filters that weigh each pixel's neighbours tap by tap, or compare it with their average. */
@NullMarked
package patina.algorithm.blur.linear;

import org.jspecify.annotations.NullMarked;
