package patina.eval;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something that is wrong with a node, or with the graph.
 *
 * @param node a path such as {@code rust/edges} for a node inside a group; empty for the graph as a whole
 * @param subjects the parts that it is about, outermost first, such as a frame and one of its keys; often none
 * @param cause what is wrong with the innermost subject
 * @param message the subjects and the cause as they are shown. It is for people: code reads the other fields.
 */
public record Problem(String node, Severity severity, List<Subject> subjects, String cause, String message) {
    public enum Severity {
        /** Wrong wherever it is, such as an unknown name. The command line renders nothing. */
        MISTAKE,
        /** The node has no picture, which matters only if it is needed. An unconnected input is one. */
        FAILURE,
        /** The node renders, but probably not as it was meant to. */
        WARNING
    }

    public static Problem mistake(String node, String cause) {
        return new Problem(node, Severity.MISTAKE, List.of(), cause, cause);
    }

    public static Problem failure(String node, String cause) {
        return new Problem(node, Severity.FAILURE, List.of(), cause, cause);
    }

    public static Problem warning(String node, String cause) {
        return new Problem(node, Severity.WARNING, List.of(), cause, cause);
    }

    /** Adds a subject around those that it has, and names it at the start of the message. */
    public Problem in(Subject outer) {
        List<Subject> all = Stream.concat(Stream.of(outer), subjects.stream()).toList();
        return new Problem(node, severity, all, cause, outer + ": " + message);
    }

    /** Sets a subject that the cause names already, so the message stays as it is. */
    public Problem about(Subject subject) {
        return new Problem(node, severity, List.of(subject), cause, message);
    }

    /** The same problem on another node. */
    public Problem at(String path) {
        return new Problem(path, severity, subjects, cause, message);
    }

    public boolean isMistake() {
        return severity == Severity.MISTAKE;
    }

    public boolean isWarning() {
        return severity == Severity.WARNING;
    }

    @Override
    public String toString() {
        return node.isEmpty() ? message : "node \"" + node + "\": " + message;
    }
}
