package patina.export;

import java.util.List;
import patina.export.engine.EngineFile;
import patina.export.engine.Gltf;
import patina.export.engine.GodotMaterial;
import patina.export.engine.ImportScript;
import patina.export.engine.MaterialFiles;
import patina.export.engine.MaterialX;
import patina.export.engine.UnityLit;

/** The game engine or format that an export is for. It decides which files there are and how channels are packed. */
public enum Target {
    PLAIN(Packing.SEPARATE, "Any program: one file for each output"),
    GLTF(Packing.ORM, "glTF: packed maps and a .gltf"),
    GLB(Packing.ORM, "glTF: everything in one .glb"),
    GODOT(Packing.ORM, "Godot: packed maps and a .tres"),
    UNITY(Packing.METALLIC_SMOOTHNESS, "Unity URP: packed maps and a .mat"),
    UNITY_HDRP(Packing.MASK, "Unity HDRP: packed maps and a .mat"),
    UNREAL(Packing.ORM, "Unreal: packed maps and an import script"),
    BLENDER(Packing.SEPARATE, "Blender: maps and a script that builds the material"),
    MATERIALX(Packing.SEPARATE, "MaterialX: maps and a .mtlx");

    /** Which file holds the roughness, metallic and occlusion maps. */
    enum Packing {
        SEPARATE,
        ORM,
        METALLIC_SMOOTHNESS,
        MASK
    }

    private final Packing packing;
    private final String label;

    Target(Packing packing, String label) {
        this.packing = packing;
        this.label = label;
    }

    /** Who the target is for and what it writes, for a list to choose from. */
    public String label() {
        return label;
    }

    Packing packing() {
        return packing;
    }

    /** Whether the maps are inside the material's file, and not beside it. */
    boolean embedsMaps() {
        return this == GLB;
    }

    /** The files to write beside the maps. */
    List<EngineFile> describe(MaterialFiles files) {
        return switch (this) {
            case PLAIN -> List.of();
            case GLTF -> List.of(Gltf.text(files));
            case GLB -> List.of(Gltf.binary(files));
            case GODOT -> List.of(GodotMaterial.file(files));
            case UNITY -> UnityLit.urp(files);
            case UNITY_HDRP -> UnityLit.hdrp(files);
            case UNREAL -> List.of(ImportScript.UNREAL.file(files));
            case BLENDER -> List.of(ImportScript.BLENDER.file(files));
            case MATERIALX -> List.of(MaterialX.file(files));
        };
    }
}
