package patina.bench;

import java.util.function.Supplier;

/** One job, as Patina does it and as a peer does it: OpenCV, or a number of plain copies. */
record Contest(String name, Supplier<?> patina, String peerName, Runnable peer) {}
