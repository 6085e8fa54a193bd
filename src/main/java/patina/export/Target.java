package patina.export;

/** The game engine or format that an export is for. It decides the file names and how channels are packed. */
public enum Target {
    /** One file for each output, as wired. */
    PLAIN,
    GLTF,
    GODOT,
    /** The built-in and universal render pipelines. */
    UNITY,
    UNITY_HDRP,
    UNREAL
}
