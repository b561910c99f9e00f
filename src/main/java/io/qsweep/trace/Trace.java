package io.qsweep.trace;

import java.util.ArrayList;
import java.util.List;

/**
 * A run's cost calls, thinned. Each row stands for a window of calls, and is the lowest of those in
 * the window's first minimisation: most calls are probes far from the optimizer's path. Windows
 * double as rows pile up. The run's first minimisation has windows of its own, so it keeps its
 * detail in a long run.
 */
public final class Trace {
  public static final int MOST_ROWS = 500;

  private final boolean sampled;
  private final long steps;
  private final List<TraceRow> rows = new ArrayList<>();

  /** The rows from here on share one size of window, and a number that they must stay below. */
  private int firstRow;

  private int room = MOST_ROWS / 2;
  private long window = 1;
  private long leftInWindow = 1;
  private long calls;

  // The present minimisation.
  private long step;
  private int stage;
  private String field = "";
  private double offset;

  // The window's lowest call so far. It is 0 where there is none, or a row has it already.
  private long lowestCall;
  private double lowestCost;
  private long lowestShots;
  private boolean windowHasRow;

  public Trace(boolean sampled, long steps) {
    this.steps = steps;
    this.sampled = sampled;
  }

  /** From 1. */
  public void beginStep(long number) {
    keepLowest();
    step = number;
  }

  /** Another thread may ask, and then may miss the last row. */
  public synchronized List<TraceRow> rows() {
    return List.copyOf(rows);
  }

  /** Gives the calls so far their rows. */
  public void flush() {
    keepLowest();
  }

  void beginMinimisation(int ofStage, String firstField) {
    keepLowest();
    if (calls > 0 && firstRow == 0) {
      firstRow = rows.size();
      room = (MOST_ROWS - firstRow) / 2 * 2;
      // Later steps are likely as long as this minimisation, so narrower windows would not last.
      window = Math.max(1, (long) ((double) calls * (double) (steps - 1) / (2 * room)));
      leftInWindow = window;
      windowHasRow = false;
    }
    stage = ofStage;
    field = firstField;
    offset = 0;
  }

  void recentred(double takenOff) {
    keepLowest();
    offset = takenOff;
  }

  /** Counts calls that gave no value, and so have no row. */
  void skip(int count) {
    calls += count;
  }

  void add(double cost, long shots) {
    calls++;
    if (lowestCall == 0 || cost < lowestCost) {
      lowestCall = calls;
      lowestCost = cost;
      lowestShots = shots;
    }
    if (--leftInWindow == 0) {
      endWindow();
    }
  }

  private synchronized void endWindow() {
    keepLowest();
    if (rows.size() - firstRow == room) {
      for (int k = 0; k < room / 2; k++) {
        rows.set(firstRow + k, rows.get(firstRow + 2 * k).orLower(rows.get(firstRow + 2 * k + 1)));
      }
      rows.subList(firstRow + room / 2, rows.size()).clear();
      window *= 2;
    }
    leftInWindow = window;
    windowHasRow = false;
  }

  private void keepLowest() {
    if (lowestCall > 0) {
      Long shots = sampled ? Long.valueOf(lowestShots) : null;
      keep(new TraceRow(step, stage, lowestCall, lowestCost, shots, field, offset));
      lowestCall = 0;
    }
  }

  private synchronized void keep(TraceRow row) {
    rows.add(windowHasRow ? rows.remove(rows.size() - 1).orLower(row) : row);
    windowHasRow = true;
  }
}
