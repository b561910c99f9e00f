package io.qsweep.trace;

import org.jspecify.annotations.Nullable;

/**
 * One cost call.
 *
 * @param step from 1; 0 for a constraint on the initial data
 * @param stage from 1, within the step; a constraint has the number of the stage that it follows
 * @param call its number among all the run's calls, from 1
 * @param cost the value that the optimizer got
 * @param shots for each circuit; null where the tests are exact
 * @param field the first of those that the minimisation moves
 * @param offset what recentring has taken off the cost since the minimisation began
 */
public record TraceRow(
    long step,
    int stage,
    long call,
    double cost,
    @Nullable Long shots,
    String field,
    double offset) {

  /** The lower of the two, or this one if the later belongs to another minimisation. */
  TraceRow orLower(TraceRow later) {
    boolean comparable = step == later.step && stage == later.stage && field.equals(later.field);
    return comparable && later.cost + later.offset < cost + offset ? later : this;
  }
}
