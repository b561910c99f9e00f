package io.qsweep.job;

import io.qsweep.solver.Axes;
import io.qsweep.solver.Axis;
import io.qsweep.solver.RunSpecBuilder;

/** What a job defines by name, beside its equations, and so what an axis's text can mean in it. */
public final class Definitions {
  public static final Definitions BUILT_IN = new Definitions(Ansatzes.BUILT_IN, new Devices(null));

  final Ansatzes ansatzes;
  final Devices devices;

  Definitions(Ansatzes ansatzes, Devices devices) {
    this.ansatzes = ansatzes;
    this.devices = devices;
  }

  /** Reads a value of any plain axis but the ansatz, whose own names set another axis. */
  <T> T parse(Axis<T> axis, String typed) {
    return axis.parse(axis == Axes.DEVICE ? devices.named(typed).text() : typed);
  }

  /** Gives a run a value of any plain axis. */
  <T> void set(RunSpecBuilder run, Axis<T> axis, String typed) {
    if (axis == Ansatzes.AXIS) {
      ansatzes.set(run, ansatzes.named(typed));
    } else {
      run.set(axis, parse(axis, typed));
    }
  }
}
