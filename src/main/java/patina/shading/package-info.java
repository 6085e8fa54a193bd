/**
 * The lit preview of a material, traced on the CPU. Light is linear. In camera space x points right, y up and z at the
 * viewer; the lighting stays with the camera and the shape turns in it, so no view shows only a dark side.
 */
@NullMarked
package patina.shading;

import org.jspecify.annotations.NullMarked;
