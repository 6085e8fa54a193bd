// A round blur from Patina, as separable complex passes (Olli Niemitalo's method).
//
// Compile this pixel shader twice, the second time with VERTICAL_PASS defined. Its entry point is main.
// Clear the result to 0. Then, for each component from 0 to COMPONENTS - 1, draw two full-screen passes:
//   1. The horizontal pass, with no blending, into two targets: the real and the imaginary part.
//   2. The vertical pass, which reads those two, into the result, with additive blending (ONE, ONE).
// All targets have the image's size and a float format, since values are signed. 32 bits are best.
// The sampler's address mode decides what lies beyond the edges. Give it linear, premultiplied colours.

static const int COMPONENTS = ${components};

// Taps on each side of the centre, one texel apart.
static const int REACH = ${reach};

// For each component, the weights of the real and the imaginary part of its result.
static const float2 WEIGHTS[COMPONENTS] = {
    ${weights}
};

// For each component in turn, its complex taps from the centre outwards.
static const float2 TAPS[COMPONENTS * (REACH + 1)] = {
    ${taps}
};

void blurHorizontal(
    Texture2D image, SamplerState edges, float2 uv, float2 texel, int component, out float4 re, out float4 im) {
    re = 0.0;
    im = 0.0;
    for (int i = -REACH; i <= REACH; i++) {
        float2 tap = TAPS[component * (REACH + 1) + abs(i)];
        float4 value = image.SampleLevel(edges, uv + float2(i * texel.x, 0.0), 0.0);
        re += tap.x * value;
        im += tap.y * value;
    }
}

float4 blurVertical(
    Texture2D realPart, Texture2D imaginaryPart, SamplerState edges, float2 uv, float2 texel, int component) {
    float4 re = 0.0;
    float4 im = 0.0;
    for (int i = -REACH; i <= REACH; i++) {
        float2 tap = TAPS[component * (REACH + 1) + abs(i)];
        float2 at = uv + float2(0.0, i * texel.y);
        float4 a = realPart.SampleLevel(edges, at, 0.0);
        float4 b = imaginaryPart.SampleLevel(edges, at, 0.0);
        re += tap.x * a - tap.y * b;
        im += tap.x * b + tap.y * a;
    }
    return WEIGHTS[component].x * re + WEIGHTS[component].y * im;
}

cbuffer Blur : register(b0) {
    int component;
};

SamplerState edges : register(s0);

#ifdef VERTICAL_PASS
Texture2D realPart : register(t0);
Texture2D imaginaryPart : register(t1);

float4 main(float4 position : SV_Position) : SV_Target {
    float2 size;
    realPart.GetDimensions(size.x, size.y);
    return blurVertical(realPart, imaginaryPart, edges, position.xy / size, 1.0 / size, component);
}
#else
Texture2D image : register(t0);

void main(float4 position : SV_Position, out float4 realPart : SV_Target0, out float4 imaginaryPart : SV_Target1) {
    float2 size;
    image.GetDimensions(size.x, size.y);
    blurHorizontal(image, edges, position.xy / size, 1.0 / size, component, realPart, imaginaryPart);
}
#endif
