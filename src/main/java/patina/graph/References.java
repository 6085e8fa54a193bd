package patina.graph;

import java.util.List;
import java.util.Optional;

/** Gives a graph what its {@link ReferenceTypes} stand for. An answer never changes, and any thread may ask. */
public interface References {
    /** For a graph that has been made in memory and lies in no folder yet. */
    References NONE = new References() {
        @Override
        public Optional<Network> definition(String type) {
            return Optional.empty();
        }

        @Override
        public Optional<String> error(String type) {
            return Optional.empty();
        }

        @Override
        public List<String> libraryTypes() {
            return List.of();
        }
    };

    /** The group that a type stands for. Its paths, and the types of its nodes, mean the same in every graph. */
    Optional<Network> definition(String type);

    /** Why a reference has no {@link #definition}. */
    Optional<String> error(String type);

    /** The types of the shipped groups, in alphabetical order. */
    List<String> libraryTypes();
}
