/**
 * Circularly symmetric kernels as sums of complex Gaussians, after Olli Niemitalo: how they are fitted, and how they
 * are sampled. Distances are in units of the kernel's radius unless a name says pixels.
 */
@NullMarked
package patina.algorithm.blur.round;

import org.jspecify.annotations.NullMarked;
