package io.qsweep.sweep;

import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkContext;

/**
 * Spark and Hadoop make some of qsweep's classes by name. A jar that came after Spark's start, as
 * by ADD JAR or :require, is out of their sight until this shows it to them.
 */
final class LateJar implements AutoCloseable {
  private final ClassLoader threads = Thread.currentThread().getContextClassLoader();

  /** Hadoop and the executors keep the jar, since the tables' Datasets outlive the sweep. */
  LateJar(SparkContext context) {
    Configuration hadoop = context.hadoopConfiguration();
    synchronized (hadoop) {
      if (!seesQsweep(hadoop.getClassLoader())) {
        Path jar = Build.jar();
        if (jar != null) {
          context.addJar(jar.toUri().toString());
        }
        hadoop.setClassLoader(withQsweep(hadoop.getClassLoader()));
      }
    }
    if (!seesQsweep(threads)) {
      Thread.currentThread().setContextClassLoader(withQsweep(threads));
    }
  }

  @Override
  public void close() {
    Thread.currentThread().setContextClassLoader(threads);
  }

  private static boolean seesQsweep(ClassLoader loader) {
    try {
      Class.forName(LateJar.class.getName(), false, loader);
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static ClassLoader withQsweep(ClassLoader first) {
    return new ClassLoader(first) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        return LateJar.class.getClassLoader().loadClass(name);
      }
    };
  }
}
