package io.qsweep.sweep;

import com.esotericsoftware.kryo.Kryo;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers everything that qsweep sends through Kryo. */
public final class Registrator implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(Batch.class, new BatchSerializer());
    kryo.register(Object[].class);
  }
}
