/**
 * Blurs along a path that differs from pixel to pixel. Each pass mixes the picture with moved copies of itself, which
 * multiplies the samples along every path, so the cost grows only with the logarithm of their number.
 */
@NullMarked
package patina.algorithm.blur.path;

import org.jspecify.annotations.NullMarked;
