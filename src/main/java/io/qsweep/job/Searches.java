package io.qsweep.job;

import io.qsweep.input.InvalidInputException;
import io.qsweep.search.Question;
import io.qsweep.search.Search;
import io.qsweep.solver.Preflight;
import io.qsweep.solver.RunSpec;
import io.qsweep.solver.RunSpecBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Gathers a job's searches from their seeds, checks both ends of each, and keeps each once. */
final class Searches {
  private record Draft(Question question, RunSpecBuilder setting, SortedSet<Long> seeds) {}

  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final Map<String, Search> all = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Preflight easyEnds;

  /** A search is meant to reach values that do not work, so these warnings are not shown. */
  private final Preflight hardEnds = new Preflight();

  Searches(Preflight preflight) {
    easyEnds = preflight;
  }

  /** {@code spec} is what the builder makes now. */
  void addSeed(Question question, RunSpecBuilder setting, RunSpec spec) {
    String searchId = question.searchId(setting);
    Draft draft =
        drafts.computeIfAbsent(
            searchId, id -> new Draft(question, setting.copy(), new TreeSet<>()));
    draft.seeds().add(Objects.requireNonNullElse(spec.seed(), 0L));
  }

  /** The searches whose seeds have come since the last call. */
  List<Search> endGrid() {
    List<Search> own = new ArrayList<>();
    drafts.forEach(
        (id, draft) ->
            own.add(add(id, new Search(draft.question(), draft.setting(), draft.seeds()))));
    drafts.clear();
    return own;
  }

  List<Search> all() {
    return List.copyOf(all.values());
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Search add(String id, Search search) {
    Search earlier = all.putIfAbsent(id, search);
    if (earlier != null && !earlier.triesTheSameAs(search)) {
      throw new InvalidInputException(
          "an earlier search has the same setting and target, but other seeds, between or precision. thresholds has one row for both, so keep one.");
    }
    try {
      easyEnds.inspect(search.atEasyEnd());
      hardEnds.inspect(search.atHardEnd());
    } catch (InvalidInputException e) {
      throw new InvalidInputException("at an end of between, " + e.getMessage());
    }
    if (search.hasMovingTarget()) {
      warnings.add(
          "find measures against ideal, which changes with %s too; it bounds what the optimizer and shots add, not the whole error"
              .formatted(search.question().along().name()));
    }
    return search;
  }
}
