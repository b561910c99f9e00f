package io.qsweep.equation;

import io.qsweep.space.Walls;

/** Which coordinates stand for a coefficient, given the walls whose waves hold it. */
public record Loading(Walls walls, Share share) {
  /**
   * Its projection on the waves, or one of the two parts of its {@link io.qsweep.ansatz.EndFit}.
   */
  public enum Share {
    PROJECTION,
    OWN_PART,
    OTHER_PART
  }

  public static Loading projection(Walls walls) {
    return new Loading(walls, Share.PROJECTION);
  }

  /** Those whose waves the coordinates are the weights of. */
  Walls heldIn() {
    return share == Share.OTHER_PART ? walls.differenced() : walls;
  }
}
