package io.qsweep.sweep;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import io.qsweep.cost.CostForm;
import io.qsweep.equation.BuiltInEquations;
import io.qsweep.equation.Equation;
import io.qsweep.equation.FieldDefinition;
import io.qsweep.job.Job;
import io.qsweep.optimizer.OptimizerSpec;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Method;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/** Spark's Kryo cannot build records. This also sends each equation once a batch, as its text. */
final class BatchSerializer extends Serializer<Batch> {

  @Override
  public void write(Kryo kryo, Output out, Batch batch) {
    List<Equation> equations =
        batch.runs().stream().map(run -> run.spec().equation()).distinct().toList();
    out.writeInt(equations.size());
    equations.forEach(equation -> writeEquation(kryo, out, equation));
    out.writeInt(batch.runs().size());
    for (Job.Run run : batch.runs()) {
      out.writeLong(run.id());
      out.writeInt(equations.indexOf(run.spec().equation()), true);
      writeSpec(kryo, out, run.spec());
    }
  }

  @Override
  public Batch read(Kryo kryo, Input in, Class<Batch> type) {
    List<Equation> equations = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      equations.add(readEquation(kryo, in));
    }
    List<Job.Run> runs = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      runs.add(new Job.Run(in.readLong(), readSpec(kryo, in, equations.get(in.readInt(true)))));
    }
    return new Batch(runs);
  }

  private static void writeSpec(Kryo kryo, Output out, RunSpec spec) {
    writeMap(kryo, out, spec.params());
    kryo.writeObject(out, spec.method());
    out.writeInt(spec.qubits(), true);
    kryo.writeObjectOrNull(out, spec.modes(), Integer.class);
    out.writeDouble(spec.cfl());
    out.writeDouble(spec.finalTime());
    kryo.writeObjectOrNull(out, spec.shots(), Long.class);
    kryo.writeObjectOrNull(out, spec.seed(), Long.class);
    OptimizerSpec optimizer = Objects.requireNonNullElse(spec.optimizer(), OptimizerSpec.DEFAULT);
    out.writeString(optimizer.name());
    writeMap(kryo, out, optimizer.options());
    out.writeString(optimizer.label());
    out.writeBoolean(optimizer.usesRandomness());
    kryo.writeObject(out, spec.scheme());
    kryo.writeObjectOrNull(out, spec.cost(), CostForm.class);
    kryo.writeObjectOrNull(out, spec.simulator(), Simulator.class);
    out.writeInt(spec.samples(), true);
  }

  private static RunSpec readSpec(Kryo kryo, Input in, Equation equation) {
    return new RunSpec(
        equation,
        readMap(kryo, in, Double.class),
        kryo.readObject(in, Method.class),
        in.readInt(true),
        kryo.readObjectOrNull(in, Integer.class),
        in.readDouble(),
        in.readDouble(),
        kryo.readObjectOrNull(in, Long.class),
        kryo.readObjectOrNull(in, Long.class),
        new OptimizerSpec(
            in.readString(), readMap(kryo, in, String.class), in.readString(), in.readBoolean()),
        kryo.readObject(in, Scheme.class),
        kryo.readObjectOrNull(in, CostForm.class),
        kryo.readObjectOrNull(in, Simulator.class),
        in.readInt(true));
  }

  private static void writeEquation(Kryo kryo, Output out, Equation equation) {
    out.writeString(equation.name());
    out.writeBoolean(equation.isBuiltIn());
    if (!equation.isBuiltIn()) {
      writeMap(kryo, out, equation.defaults());
      out.writeInt(equation.fields().size());
      for (FieldDefinition field : equation.fields()) {
        out.writeString(field.name());
        out.writeString(field.rhs());
        out.writeString(field.initial());
        out.writeString(field.exact());
      }
    }
  }

  private static Equation readEquation(Kryo kryo, Input in) {
    String name = in.readString();
    if (in.readBoolean()) {
      return BuiltInEquations.named(name);
    }
    Map<String, Double> defaults = readMap(kryo, in, Double.class);
    List<FieldDefinition> fields = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      fields.add(
          new FieldDefinition(in.readString(), in.readString(), in.readString(), in.readString()));
    }
    return Equation.of(name, defaults, fields);
  }

  private static void writeMap(Kryo kryo, Output out, Map<String, ?> map) {
    out.writeInt(map.size(), true);
    map.forEach(
        (key, value) -> {
          out.writeString(key);
          kryo.writeObject(out, value);
        });
  }

  private static <T> SortedMap<String, T> readMap(Kryo kryo, Input in, Class<T> type) {
    SortedMap<String, T> map = new TreeMap<>();
    for (int left = in.readInt(true); left > 0; left--) {
      map.put(in.readString(), kryo.readObject(in, type));
    }
    return map;
  }
}
