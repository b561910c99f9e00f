package io.qsweep.solver;

/** The family of states that a variational run searches. */
public enum Ansatz {
  /** The paper's: 2M+1 smooth waves. */
  FOURIER,
  /** Layers of Ry rotations and CNOTs. */
  LAYERED
}
