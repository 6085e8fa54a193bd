package patina.export;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import patina.node.Names;

/** The kind of image file that an export writes. */
public enum FileFormat {
    PNG,
    /** 32-bit floats. Colour and emission are in linear light, and so must not be decoded as sRGB. */
    EXR,
    /** Always 8 bits a channel. */
    TGA;

    /** With its dot. */
    public String extension() {
        return "." + Names.of(this);
    }

    /** The format that a file's extension stands for. */
    public static Optional<FileFormat> of(Path file) {
        return ofName(file.toString());
    }

    static Optional<FileFormat> ofName(String name) {
        return Stream.of(values())
                .filter(format -> Names.fold(name).endsWith(format.extension()))
                .findFirst();
    }

    /** Why the target cannot use files of this format, if it cannot. */
    public Optional<String> refusal(Target target) {
        return this != PNG && (target == Target.GLTF || target == Target.GLB)
                ? Optional.of("glTF cannot use " + name() + " images; choose PNG or another target")
                : Optional.empty();
    }
}
