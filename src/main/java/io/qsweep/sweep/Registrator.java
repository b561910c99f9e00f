package io.qsweep.sweep;

import com.esotericsoftware.kryo.Kryo;
import io.qsweep.cost.CostForm;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Method;
import io.qsweep.solver.Simulator;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers everything that qsweep sends through Kryo. */
public final class Registrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(Batch.class, new BatchSerializer());
    List.of(Method.class, Scheme.class, CostForm.class, Simulator.class, Object[].class)
        .forEach(kryo::register);
  }
}
