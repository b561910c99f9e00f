package io.qsweep.tables;

import io.qsweep.input.Names;
import io.qsweep.store.Contents;
import io.qsweep.store.Part;
import io.qsweep.store.Table;
import io.qsweep.store.Tasks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads every file of a folder's tables, and finds what is wrong and what can be kept. */
final class Survey {
  final Contents contents;

  /** A phrase for each; none for a sound folder. */
  final List<String> faults = new ArrayList<>();

  /** The files that nothing can be taken from. */
  final List<String> useless = new ArrayList<>();

  // The sound files: those that the manifest lists, does not know, and has given up.
  final List<Holding> listed;
  final List<Holding> unknown;
  final List<Holding> dead;

  final Salvage salvage;

  /** The runs that are whole, in the tables or the journal. */
  final Set<Long> kept = new HashSet<>();

  private final Tasks tasks;
  private final Set<Table> hurt = EnumSet.noneOf(Table.class);

  Survey(Tasks tasks) throws IOException {
    this.tasks = tasks;
    contents = Contents.asFound(tasks.folder());
    faults.addAll(contents.mismatches());
    useless.addAll(contents.misfits());
    Stream.of(Table.values()).filter(contents::hasLostAFile).forEach(hurt::add);
    listed = read(contents.partsOfTheRightSize());
    unknown = read(contents.unknownParts());
    // A commit that was cut short leaves dead files, and parts of them, in a sound folder too.
    dead = faults.isEmpty() ? List.of() : read(contents.deadParts());

    salvage = new Salvage(isHurt(Table.ERRORS) && isHurt(Table.FIELDS));
    salvage.takeFrom(listed);
    salvage.takeFrom(Stream.concat(listed.stream(), unknown.stream()).toList());
    // A dead file can hold an attempt that was replaced, so its rows never join a live one's.
    salvage.takeFrom(dead);
    kept.addAll(salvage.runs);
    tasks.map(contents.journal(), Contents.Pending::bytes, Scan::ofJournal).stream()
        .flatMap(Scan::runs)
        .forEach(run -> kept.add(run.id()));
  }

  Stream<Holding> holdings() {
    return Stream.of(listed, unknown, dead).flatMap(List::stream);
  }

  /** How many runs have left rows, but are not whole. */
  long dropped() {
    return holdings()
        .filter(holding -> Table.MEASURED.contains(holding.file().table()))
        .flatMap(holding -> holding.rows().keySet().stream())
        .filter(id -> !kept.contains(id))
        .distinct()
        .count();
  }

  /** Whether the table is known to have lost rows. */
  boolean isHurt(Table table) {
    return hurt.contains(table)
        || (!contents.hasManifest() && unknown.stream().noneMatch(h -> h.file().table() == table));
  }

  private List<Holding> read(List<Part> files) {
    Tasks.Work<Part, List<Holding>> ifSound =
        (there, file) -> Stream.ofNullable(Holding.of(there, file)).toList();
    Iterator<List<Holding>> found = tasks.map(files, Part::bytes, ifSound).iterator();
    List<Holding> sound = new ArrayList<>();
    for (Part file : files) {
      if (!sound.addAll(found.next())) {
        faults.add(Names.printable(file.path()) + " is damaged, or no file of its table");
        useless.add(file.path());
        if (!contents.hasManifest() || contents.parts().contains(file)) {
          hurt.add(file.table());
        }
      }
    }
    return sound;
  }
}
