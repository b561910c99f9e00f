package io.qsweep.optimizer;

import io.qsweep.input.InvalidInputException;
import io.qsweep.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/** Finds optimizers by name: the built-in ones, and any that the context class loader offers. */
public final class Optimizers {
  /** The optimizers that come with qsweep. */
  public static final List<Optimizer> BUILT_IN =
      List.of(
          new NelderMead(),
          new Newton(),
          new Powell(),
          new Bobyqa(),
          new CmaEs(),
          new Spsa(),
          new Adam(),
          new Icans(),
          new Cobyla(),
          new Lbfgs(),
          new Nft());

  /** A released plug-in may already have one of these names, and then keeps it. */
  private static final Set<String> YIELDING = Set.of("cobyla", "lbfgs", "nft");

  private Optimizers() {}

  public static Optimizer named(String typed) {
    String wanted = Names.normalize(typed);
    for (Optimizer optimizer : BUILT_IN) {
      if (optimizer.name().equals(wanted) && !YIELDING.contains(wanted)) {
        return optimizer;
      }
    }
    List<Optimizer> all = new ArrayList<>(BUILT_IN);
    try {
      for (Optimizer plugIn : ServiceLoader.load(Optimizer.class)) {
        String name = Names.normalize(plugIn.name());
        all.removeIf(own -> BUILT_IN.contains(own) && own.name().equals(name));
        all.add(plugIn);
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InvalidInputException(
          "an optimizer in --jars cannot be loaded: " + e.getMessage() + ". Rebuild that jar.");
    }
    List<Optimizer> matches =
        all.stream().filter(found -> Names.normalize(found.name()).equals(wanted)).toList();
    if (matches.size() > 1) {
      throw new InvalidInputException(
          "two optimizers are named " + Names.quote(typed) + ". Rename one, or drop its jar.");
    }
    if (matches.isEmpty()) {
      throw new InvalidInputException(
          Names.unknown("optimizer", typed, all.stream().map(Optimizer::name).toList())
              + " Add your own with --jars.");
    }
    return matches.get(0);
  }
}
