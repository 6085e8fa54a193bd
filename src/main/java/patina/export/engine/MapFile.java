package patina.export.engine;

import patina.file.SafeFile;
import patina.nodes.graph.Role;

/**
 * One image file of an export.
 *
 * @param name relative to the export's folder, with its extension
 * @param role {@code OTHER} for a packed file
 * @param srgb whether the samples are sRGB, which an engine has to decode; otherwise it takes them as they are
 */
public record MapFile(String name, Role role, boolean srgb, SafeFile.Content content) {}
