package io.qsweep.terms;

import io.qsweep.cost.HadamardTest;
import io.qsweep.cost.Overlap;
import java.util.List;

/** Hadamard tests whose values are wanted one by one, and not as a sum. */
public interface TestList {

  int size();

  /** Those of all the tests together. */
  long cnots();

  /**
   * Each test's value on faultless gates, in a new array. Only a simulator or an export reads them.
   */
  double[] expectations();

  /** What each test measures. */
  List<Overlap> overlaps();

  /** As an export has them. A name starts with the entry that the test adds to. */
  List<HadamardTest> described();
}
