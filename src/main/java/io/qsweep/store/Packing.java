package io.qsweep.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Keeps a table's files few and large, however many tasks and sweeps have written them. */
public final class Packing {
  /** Replacing one row writes its whole file again, so files are no larger. */
  static final long FILE_BYTES = 128L << 20;

  private static final long SMALL_BYTES = FILE_BYTES / 4;
  static final int MOST_SMALL_FILES = 10;

  private Packing() {}

  /**
   * The files of a table to write again as one; none until small files have piled up. A file is
   * left out while it outweighs the smaller ones together, so that a row is seldom written again.
   */
  public static List<Part> toCompact(List<Part> files) {
    List<Part> small =
        files.stream()
            .filter(file -> file.bytes() < SMALL_BYTES)
            .sorted(Comparator.comparingLong(Part::bytes))
            .toList();
    if (small.size() < MOST_SMALL_FILES) {
      return List.of();
    }
    int count = small.size() / 2;
    while (count < small.size()
        && small.get(count).bytes() <= Part.bytesOf(small.subList(0, count))) {
      count++;
    }
    return small.subList(0, count);
  }

  /** Joins the pieces of each table into files, by copying their bytes. */
  static List<Part> join(List<Part> pieces, String staging, Tasks tasks) {
    List<List<Part>> bins = new ArrayList<>();
    for (Part piece :
        pieces.stream().sorted(Comparator.comparingLong(Part::bytes).reversed()).toList()) {
      bins.stream()
          .filter(bin -> bin.get(0).table() == piece.table())
          .filter(bin -> Part.bytesOf(bin) + piece.bytes() <= FILE_BYTES)
          .findFirst()
          .ifPresentOrElse(bin -> bin.add(piece), () -> bins.add(new ArrayList<>(List.of(piece))));
    }
    List<Part> files = new ArrayList<>();
    bins.stream().filter(bin -> bin.size() == 1).forEach(files::addAll);
    files.addAll(
        tasks.map(
            bins.stream().filter(bin -> bin.size() > 1).toList(),
            Part::bytesOf,
            (folder, bin) -> ParquetFiles.concatenate(folder, bin, staging)));
    return files;
  }
}
