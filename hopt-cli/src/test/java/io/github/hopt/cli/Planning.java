package io.github.hopt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with small networks whose trees can be worked out by hand. */
abstract class Planning {
  @TempDir Path folder;

  /** R - A - B - C is the cheap chain. R - B has a long cheap link and a short dear one. */
  @BeforeEach
  void writeTheNetworks() throws IOException {
    write(
        "net.csv",
        "from,to,cost,km,up",
        "R,A,1,4,99%",
        "A,B,1,4,0.99",
        "B,C,1,4,",
        "R,B,3,7,0.9",
        "R,B,5,2,0.999",
        "R,C,9,3,1");
    write("points.csv", "name,x,y", "R,0,0", "A,3,4", "B,6,8", "C,6,0");
  }

  void write(String name, String... lines) throws IOException {
    Files.write(folder.resolve(name), List.of(lines));
  }

  Call hopt(String line) {
    return Call.in(folder, line.split(" ", -1));
  }

  /** Solves into the folder "out". */
  Call solve(String line) {
    return hopt("solve " + line + " --output out --json");
  }

  /** Each row's value, or else its status. */
  static List<String> values(Call call) {
    return call.list("rows").stream()
        .map(row -> row.get(row.get("value").isJsonNull() ? "status" : "value").getAsString())
        .toList();
  }

  static Path tree(Call call, int row) {
    return Path.of(call.list("rows").get(row).get("tree").getAsString());
  }
}
