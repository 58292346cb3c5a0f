package io.github.hopt.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.github.hopt.testing.api.Promise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The exit codes after a signal need a process of their own, so {@code ZipIT} holds those. */
@Timeout(300)
class CommandPromiseTest {
  private final SortedSet<String> facts = new TreeSet<>();
  @TempDir private Path folder;

  @Test
  void everyReleasedOptionExitCodeKeyAndColumnIsStillThere() throws IOException {
    Files.writeString(folder.resolve("links.csv"), "from,to,cost\n1,2,1.5\n2,3,1\n1,3,4\n3,4,2\n");
    Files.writeString(folder.resolve("names.csv"), "id,name\n1,Bern\n2,Thun\n3,Olten\n4,Chur\n");
    Files.writeString(folder.resolve("revenues.csv"), "node,revenue\n2,5\n4,9\n");

    listOptions(Commands.parser());
    listTreeColumns("a tree", call("solve links.csv --hops 3"));
    listTreeColumns("a tree with names", call("solve links.csv --nodes names.csv --hops 3"));
    listTreeColumns("a forest", call("solve links.csv --roots 1,4 --hops 3"));
    call("solve links.csv --revenues revenues.csv --budget 3 --hops 3");
    call("solve links.csv --hops 1");
    call("solve missing.csv --hops 3");
    call("solve links.csv --no-such-option");
    call("export links.csv --hops 3 --models pop --format lp --output models");
    call("benchmark --graphs TE20 --hops 3 --gate assignment>=pop --output run");
    call("report run --gate pop>=assignment --output merged");

    Promise.assertKept("command.txt", facts);
  }

  private void listOptions(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    String name = spec.qualifiedName() + ": ";
    facts.add(name + "requires " + spec.args().stream().filter(ArgSpec::required).count());
    spec.positionalParameters()
        .forEach(each -> facts.add(name + each.paramLabel() + " takes " + each.arity()));
    spec.options()
        .forEach(
            option ->
                List.of(option.names())
                    .forEach(each -> facts.add(name + each + " takes " + option.arity())));
    command.getSubcommands().values().forEach(this::listOptions);
  }

  private Call call(String arguments) {
    Call call = Call.in(folder, (arguments + " --json").split(" ", -1));
    String status = call.json().get("status").getAsString();
    facts.add("'hopt %s' exits with %s and is %s".formatted(arguments, call.exitCode(), status));
    listKeys(
        "--json of " + (status.equals("bad_input") ? "a refusal" : "a job") + ": ", call.json());
    return call;
  }

  private void listKeys(String path, JsonElement json) {
    if (json instanceof JsonObject object) {
      object.asMap().forEach((key, value) -> listKeys(path + "." + key, value));
    } else if (json.isJsonArray()) {
      facts.add(path + " may be a list");
      json.getAsJsonArray().forEach(entry -> listKeys(path + "[]", entry));
    } else if (json.isJsonNull()) {
      facts.add(path + " may be null");
    } else {
      facts.add(path + " may be " + (json.getAsJsonPrimitive().isNumber() ? "a number" : "text"));
    }
  }

  private void listTreeColumns(String kind, Call call) throws IOException {
    Path tree = Path.of(call.list("rows").get(0).get("tree").getAsString());
    facts.add("the file of " + kind + " is named " + tree.getFileName());
    String[] names = Files.readAllLines(tree).get(0).split(",", -1);
    for (int index = 0; index < names.length; index++) {
      facts.add("the file of " + kind + ": column " + (index + 1) + " is " + names[index]);
    }
  }
}
