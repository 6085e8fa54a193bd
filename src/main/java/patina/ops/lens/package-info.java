/** Blurs with a two-dimensional shape: discs, rings, apertures and pictures. */
@NullMarked
package patina.ops.lens;

import org.jspecify.annotations.NullMarked;
