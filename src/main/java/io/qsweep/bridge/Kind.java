package io.qsweep.bridge;

/** What a frame says. Python has the same letters. */
enum Kind {
  // From Python.
  SOLVE('s'),
  CIRCUITS('c'),
  SWEEP('w'),
  REPORT('r'),
  EVALUATE('e'),
  GRADIENT('d'),
  ANSWER('a'),
  GIVE_UP('g'),

  // To Python.
  NOTES('N'),
  PROGRESS('P'),
  MINIMIZE('M'),
  VALUES('V'),
  UNWIND('U'),
  SAMPLE('S'),
  RESULT('R'),
  ERROR('E');

  private static final Kind[] ALL = values();

  final byte letter;

  Kind(char letter) {
    this.letter = (byte) letter;
  }

  static Kind of(byte letter) {
    for (Kind kind : ALL) {
      if (kind.letter == letter) {
        return kind;
      }
    }
    throw new IllegalStateException("no frame is of kind " + letter);
  }
}
