/** Lattice noise and Voronoi cells. */
@NullMarked
package patina.algorithm.noise;

import org.jspecify.annotations.NullMarked;
