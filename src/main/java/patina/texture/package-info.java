/**
 * Textures and the rules that all pixel code follows.
 *
 * <ul>
 *   <li><b>Samples</b> are 15 bits in a {@code short}, 0..32767 for 0..1, one plane per channel, rounded to nearest.
 *       They are data: no gamma or colour profile is implied. Grey stays grey until something makes colour.
 *   <li><b>Alpha</b> is straight, so colour survives under alpha 0. Whatever mixes neighbours weights them by alpha.
 *   <li><b>Coordinates</b>: x right, y down; the centre of pixel (i, j) is ((i + 0.5) / W, (j + 0.5) / H). Angles are
 *       degrees, clockwise. Lengths are fractions of the width on both axes, so circles stay round.
 *   <li><b>Determinism</b>: the same bits on any machine, for any number of threads, with or without vectors.
 * </ul>
 */
@NullMarked
package patina.texture;

import org.jspecify.annotations.NullMarked;
