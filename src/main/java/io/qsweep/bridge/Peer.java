package io.qsweep.bridge;

/** The Python process at the other end. */
interface Peer {
  /** {@code content} becomes JSON, and may be or hold arrays of doubles. */
  void send(Kind kind, Object content);

  /** Waits for its next frame. */
  Frame receive();
}
