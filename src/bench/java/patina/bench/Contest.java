package patina.bench;

import java.util.function.Supplier;

/**
 * One job, done by Patina and by a peer.
 *
 * @param target the least that the peer's time over Patina's should be
 */
record Contest(String name, Supplier<?> patina, String peerName, Runnable peer, double target) {}
