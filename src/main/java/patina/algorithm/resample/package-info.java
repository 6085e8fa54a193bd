/**
 * Moves pixels: each pixel of the result says where in the source it comes from. Positions are those of a {@link
 * patina.texture.Sampler}: in pixels, with whole numbers at the centres.
 */
@NullMarked
package patina.algorithm.resample;

import org.jspecify.annotations.NullMarked;
