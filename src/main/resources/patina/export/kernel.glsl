#version 330 core
// A round blur from Patina, as separable complex passes (Olli Niemitalo's method).
//
// Compile this fragment shader twice, the second time with "#define VERTICAL_PASS" after its first line.
// Clear the result to 0. Then, for each component from 0 to COMPONENTS - 1, draw two full-screen passes:
//   1. The horizontal pass, with no blending, into two targets: the real and the imaginary part.
//   2. The vertical pass, which reads those two, into the result, with additive blending (ONE, ONE).
// All targets have the image's size and a float format, since values are signed. 32 bits are best.
// The samplers' wrap mode decides what lies beyond the edges. Give it linear, premultiplied colours.

const int COMPONENTS = ${components};

// Taps on each side of the centre, one texel apart.
const int REACH = ${reach};

// For each component, the weights of the real and the imaginary part of its result.
const vec2 WEIGHTS[COMPONENTS] = vec2[](
    ${weights}
);

// For each component in turn, its complex taps from the centre outwards.
const vec2 TAPS[COMPONENTS * (REACH + 1)] = vec2[](
    ${taps}
);

void blurHorizontal(sampler2D image, vec2 uv, vec2 texel, int component, out vec4 re, out vec4 im) {
    re = vec4(0.0);
    im = vec4(0.0);
    for (int i = -REACH; i <= REACH; i++) {
        vec2 tap = TAPS[component * (REACH + 1) + abs(i)];
        vec4 value = textureLod(image, uv + vec2(float(i) * texel.x, 0.0), 0.0);
        re += tap.x * value;
        im += tap.y * value;
    }
}

vec4 blurVertical(sampler2D realPart, sampler2D imaginaryPart, vec2 uv, vec2 texel, int component) {
    vec4 re = vec4(0.0);
    vec4 im = vec4(0.0);
    for (int i = -REACH; i <= REACH; i++) {
        vec2 tap = TAPS[component * (REACH + 1) + abs(i)];
        vec2 at = uv + vec2(0.0, float(i) * texel.y);
        vec4 a = textureLod(realPart, at, 0.0);
        vec4 b = textureLod(imaginaryPart, at, 0.0);
        re += tap.x * a - tap.y * b;
        im += tap.x * b + tap.y * a;
    }
    return WEIGHTS[component].x * re + WEIGHTS[component].y * im;
}

uniform int component;

#ifdef VERTICAL_PASS
uniform sampler2D realPart;
uniform sampler2D imaginaryPart;
layout(location = 0) out vec4 result;

void main() {
    vec2 texel = 1.0 / vec2(textureSize(realPart, 0));
    result = blurVertical(realPart, imaginaryPart, gl_FragCoord.xy * texel, texel, component);
}
#else
uniform sampler2D image;
layout(location = 0) out vec4 realPart;
layout(location = 1) out vec4 imaginaryPart;

void main() {
    vec2 texel = 1.0 / vec2(textureSize(image, 0));
    blurHorizontal(image, gl_FragCoord.xy * texel, texel, component, realPart, imaginaryPart);
}
#endif
