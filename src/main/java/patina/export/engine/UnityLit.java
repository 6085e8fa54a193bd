package patina.export.engine;

import java.util.List;
import patina.nodes.graph.Role;

/** Sets up the Lit shader of each of Unity's render pipelines for a material. */
public final class UnityLit {
    /** The GUIDs that the two Lit.shader files have in Unity's packages. */
    private static final String URP_SHADER = "933532a4fcc9baf4fa0491de14d08ed7";

    private static final String HDRP_SHADER = "6e4ae4064600d784cac1e41a9e6f2e59";

    /** Values of Unity's BlendMode, CompareFunction and RenderQueue. */
    private static final int ONE = 1;

    private static final int SOURCE_ALPHA = 5;
    private static final int ONE_MINUS_SOURCE_ALPHA = 10;
    private static final int EQUAL = 3;
    private static final int ALPHA_TEST_QUEUE = 2450;
    private static final int TRANSPARENT_QUEUE = 3000;

    /** A value of HDRP's DisplacementMode: parallax occlusion mapping, which needs no fine mesh. */
    private static final int PIXEL_DISPLACEMENT = 2;

    /** A value of HDRP's UVEmissiveMapping, with which emission follows the parallax of the other maps. */
    private static final int SAME_AS_BASE = 6;

    private UnityLit() {}

    public static List<EngineFile> urp(MaterialFiles files) {
        UnityMaterial material = new UnityMaterial(files, URP_SHADER).setWhite("_BaseColor");
        files.of(Role.COLOR).ifPresent(map -> material.set("_BaseMap", map));
        // The map's smoothness is multiplied by _Smoothness, whose default is a half.
        material.set("_MetallicGlossMap", files.packed())
                .set("_Smoothness", 1)
                .set("_Metallic", 1)
                .enable("_METALLICSPECGLOSSMAP");
        files.of(Role.NORMAL).ifPresent(map -> material.set("_BumpMap", map).enable("_NORMALMAP"));
        files.of(Role.OCCLUSION)
                .ifPresent(map -> material.set("_OcclusionMap", map).enable("_OCCLUSIONMAP"));
        files.of(Role.HEIGHT)
                .ifPresent(map -> material.set("_ParallaxMap", map)
                        .set("_Parallax", files.depth())
                        .enable("_PARALLAXMAP"));
        files.of(Role.EMISSION)
                .ifPresent(map -> material.set("_EmissionMap", map)
                        .setWhite("_EmissionColor")
                        .enable("_EMISSION")
                        .emitting());
        if (files.transparency() == Transparency.CUT_OUT) {
            cutOut(material).set("_AlphaClip", 1).set("_Cutoff", 0.5f);
        } else if (files.transparency() == Transparency.BLENDED) {
            blended(material)
                    .set("_Surface", 1)
                    .set("_SrcBlend", SOURCE_ALPHA)
                    .set("_DstBlendAlpha", ONE_MINUS_SOURCE_ALPHA)
                    // Otherwise a hole still shows highlights, as glass does.
                    .set("_BlendModePreserveSpecular", 0);
        }
        return material.toFiles();
    }

    public static List<EngineFile> hdrp(MaterialFiles files) {
        UnityMaterial material = new UnityMaterial(files, HDRP_SHADER).setWhite("_BaseColor");
        files.of(Role.COLOR).ifPresent(map -> material.set("_BaseColorMap", map));
        // On import, HDRP copies _Metallic into the upper end of the range that the mask's red is mapped to.
        material.set("_MaskMap", files.packed()).set("_Metallic", 1).enable("_MASKMAP", "_NORMALMAP_TANGENT_SPACE");
        files.of(Role.NORMAL).ifPresent(map -> material.set("_NormalMap", map).enable("_NORMALMAP"));
        // For a tile one metre wide. The inspector's value is in centimetres, and the shader's in metres.
        files.of(Role.HEIGHT)
                .ifPresent(map -> material.set("_HeightMap", map)
                        .set("_DisplacementMode", PIXEL_DISPLACEMENT)
                        .set("_HeightPoMAmplitude", 100 * files.depth())
                        .set("_HeightAmplitude", files.depth())
                        .set("_HeightCenter", 1)
                        .enable("_HEIGHTMAP", "_PIXEL_DISPLACEMENT")
                        .enable("_PIXEL_DISPLACEMENT_LOCK_OBJECT_SCALE", "_DISPLACEMENT_LOCK_TILING_SCALE"));
        // Under the camera's exposure, white would be one nit, which is black by daylight.
        files.of(Role.EMISSION)
                .ifPresent(map -> material.set("_EmissiveColorMap", map)
                        .setWhite("_EmissiveColor")
                        .set("_EmissiveExposureWeight", 0)
                        .set("_UVEmissive", SAME_AS_BASE)
                        .enable("_EMISSIVE_COLOR_MAP", "_EMISSIVE_MAPPING_BASE")
                        .emitting());
        if (files.transparency() == Transparency.CUT_OUT) {
            cutOut(material)
                    .set("_AlphaCutoffEnable", 1)
                    .set("_AlphaCutoff", 0.5f)
                    .set("_ZTestGBuffer", EQUAL);
        } else if (files.transparency() == Transparency.BLENDED) {
            blended(material)
                    .set("_SurfaceType", 1)
                    .set("_SrcBlend", ONE)
                    .set("_AlphaDstBlend", ONE_MINUS_SOURCE_ALPHA)
                    .set("_EnableBlendModePreserveSpecularLighting", 0);
        }
        return material.toFiles();
    }

    private static UnityMaterial cutOut(UnityMaterial material) {
        return material.drawnAs("TransparentCutout", ALPHA_TEST_QUEUE).enable("_ALPHATEST_ON");
    }

    private static UnityMaterial blended(UnityMaterial material) {
        return material.drawnAs("Transparent", TRANSPARENT_QUEUE)
                .set("_DstBlend", ONE_MINUS_SOURCE_ALPHA)
                .set("_ZWrite", 0)
                .enable("_SURFACE_TYPE_TRANSPARENT");
    }
}
