/** Random patterns: lattice and Gabor noise, Voronoi cells, strata, specks and cracks. */
@NullMarked
package patina.algorithm.noise;

import org.jspecify.annotations.NullMarked;
