package patina.export;

/** What an export is laid out for. */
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
