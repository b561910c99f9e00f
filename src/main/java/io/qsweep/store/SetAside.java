package io.qsweep.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Where one repair keeps the files that it takes out of use. No command deletes them. */
public record SetAside(ResultsFolder folder, String writer) {

  /** Within the results folder. */
  public String place() {
    return ResultsFolder.DAMAGED + "/" + writer;
  }

  /** For files that nothing is taken from. */
  public void move(List<String> paths) throws IOException {
    for (String path : paths) {
      folder.storage().move(folder.path(path), target(path));
    }
  }

  /** For files that must stay where they are until the commit, in case it is cut short. */
  public void copy(String path) throws IOException {
    try (InputStream in = folder.storage().files.open(folder.path(path));
        OutputStream out = folder.storage().create(target(path))) {
      in.transferTo(out);
    }
  }

  void copyManifests() throws IOException {
    for (FileStatus manifest : folder.list(ResultsFolder.MANIFESTS)) {
      if (manifest.isFile() && manifest.getLen() > 0) {
        copy(ResultsFolder.MANIFESTS + "/" + Storage.name(manifest));
      }
    }
  }

  private Path target(String path) {
    return folder.path(place() + "/" + path);
  }
}
