/** Blurs with a two-dimensional shape: discs, rings, apertures and pictures. */
@NullMarked
package patina.nodes.lens;

import org.jspecify.annotations.NullMarked;
