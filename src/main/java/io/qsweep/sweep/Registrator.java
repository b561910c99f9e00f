package io.qsweep.sweep;

import com.esotericsoftware.kryo.Kryo;
import io.qsweep.cost.CostForm;
import io.qsweep.scheme.Scheme;
import io.qsweep.solver.Method;
import io.qsweep.solver.Simulator;
import io.qsweep.tables.Journal;
import io.qsweep.tables.Scan;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers everything that qsweep sends through Kryo. */
public final class Registrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(Batch.class, new BatchSerializer());
    List.of(
            Method.class,
            Scheme.class,
            CostForm.class,
            Simulator.class,
            Journal.Slice.class,
            Scan.class,
            Object[].class,
            int[].class,
            long[].class,
            String[].class,
            String[][].class)
        .forEach(kryo::register);
  }
}
