package io.github.hopt.io.internal.format;

import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.LinkEnds;
import io.github.hopt.io.internal.columns.Role;
import io.github.hopt.io.internal.format.benchmarks.DimacsReader;
import io.github.hopt.io.internal.format.benchmarks.MatrixMarketReader;
import io.github.hopt.io.internal.format.benchmarks.MatrixReader;
import io.github.hopt.io.internal.format.benchmarks.SteinerListReader;
import io.github.hopt.io.internal.format.benchmarks.StpReader;
import io.github.hopt.io.internal.format.benchmarks.TntpReader;
import io.github.hopt.io.internal.format.benchmarks.TsplibReader;
import io.github.hopt.io.internal.format.graphs.GmlReader;
import io.github.hopt.io.internal.format.graphs.GraphMlReader;
import io.github.hopt.io.internal.format.graphs.JsonDocument;
import io.github.hopt.io.internal.format.graphs.NetworkxListReader;
import io.github.hopt.io.internal.format.graphs.PajekReader;
import io.github.hopt.io.internal.format.tables.CountedLinks;
import io.github.hopt.io.internal.format.tables.NodeTableReader;
import io.github.hopt.io.internal.format.tables.TableReader;
import io.github.hopt.io.internal.network.GraphAssembly;
import io.github.hopt.io.internal.network.GraphCopy;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.network.NodeRows;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.DelimitedText;
import io.github.hopt.io.internal.table.Workbook;
import io.github.hopt.io.internal.text.FileBytes;
import io.github.hopt.io.internal.text.Folders;
import io.github.hopt.io.internal.text.ForeignFormats;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.SettingNeededException;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.Words;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a file in three steps: its bytes to a table or a document, that to named nodes and links,
 * and those with the user's settings to a graph. The content decides the format.
 */
public final class Formats {
  private static final Pattern XML =
      Pattern.compile("<(\\?xml|!--|!DOCTYPE|([\\w.-]+:)?graphml\\b|[\\w:.-]++\\s++xmlns)");

  private final String label;
  private final ReadSettings settings;
  // Whether hopt.nodes is the input itself.
  private final boolean ownNodes;
  private String sheetName = "";
  private Optional<Supplier<CellTable>> otherSheet = Optional.empty();
  private ColumnChoices ofNodeTable;

  private Formats(String label, ReadSettings settings, boolean ownNodes) {
    this.label = label;
    this.settings = settings;
    this.ownNodes = ownNodes;
    this.ofNodeTable = settings.columns;
  }

  /** Reads a file that holds one network. */
  public static NetworkFacts read(Path file, ReadSettings settings) {
    List<NetworkFacts> networks = readAll(file, settings);
    if (networks.size() > 1) {
      throw new HoptException(
          "%s holds %s graphs, from %s on. Read them with NetworkReader.readAll."
              .formatted(file, networks.size(), networks.get(0).name));
    }
    return networks.get(0);
  }

  /** Reads every network in a file. Only OR-Library's collections of matrices hold several. */
  public static List<NetworkFacts> readAll(Path file, ReadSettings settings) {
    try {
      boolean ownNodes =
          settings.nodes.filter(nodes -> Folders.isSameFile(file, nodes)).isPresent();
      Formats formats = new Formats(FileBytes.label(file), settings, ownNodes);
      String name =
          FileBytes.isStandardInput(file)
              ? "stdin"
              : Folders.withoutExtension(String.valueOf(file.getFileName()));
      return formats.finish(
          formats.networks(FileBytes.read(file)),
          name,
          file.toAbsolutePath().normalize().toString());
    } catch (OutOfMemoryError e) {
      throw new HoptException(
          file + " does not fit in memory. Give Java more, as with MAVEN_OPTS=-Xmx4g.", e);
    }
  }

  /** Reads bytes that come from no file, and go by this name. */
  public static List<NetworkFacts> parse(String name, byte[] bytes, ReadSettings settings) {
    Formats formats = new Formats(name, settings, false);
    return formats.finish(formats.networks(FileBytes.unpacked(name, bytes)), name, name);
  }

  /** Applies the settings to a network that comes from no file. */
  public static NetworkFacts apply(NetworkFacts facts, ReadSettings settings) {
    NamedNetwork network = GraphCopy.of(facts.graph, new InputFile(facts.name));
    NetworkFacts read = new Formats(facts.name, settings, false).assemble(network);
    NetworkFacts changed = facts.copyWith(read.graph);
    changed.warnings.addAll(read.warnings);
    changed.reading = read.reading;
    changed.unlinked = settings.nodes.isPresent() ? read.unlinked : facts.unlinked;
    changed.assign(read.roles);
    return changed;
  }

  private List<NetworkFacts> finish(List<NamedNetwork> found, String name, String location) {
    List<NetworkFacts> networks = new ArrayList<>();
    for (NamedNetwork network : found) {
      NetworkFacts facts = assemble(network);
      boolean alone = found.size() == 1;
      facts.name = alone || facts.name.isEmpty() ? name : facts.name;
      facts.location = alone ? location : location + ", graph " + (networks.size() + 1);
      networks.add(facts);
    }
    return List.copyOf(networks);
  }

  private NetworkFacts assemble(NamedNetwork network) {
    Optional<NodeRows> rows = settings.nodes.map(table -> nodeRows(network, table));
    NetworkFacts facts = GraphAssembly.assemble(network, settings);
    rows.ifPresentOrElse(
        table -> table.assignRoles(facts),
        () -> network.ownRows().ifPresent(own -> own.mentionUnreadRoles(facts)));
    return facts;
  }

  private NodeRows nodeRows(NamedNetwork network, Path table) {
    if (ownNodes && network.ownRows().isPresent()) {
      return network.ownRows().orElseThrow();
    }
    if (ownNodes && sheetName.isEmpty()) {
      throw network
          .file()
          .error(
              "hopt.nodes names the input itself, which has no row for each node. Give a table of nodes."
                  + (settings.columns.namesLinks()
                      ? " Or leave from, to and cost out of hopt.columns: they say that the rows are links. A node's cost stands under the heading 'cost'."
                      : ""));
    }
    CellTable cells =
        ownNodes
            ? otherSheet.orElseThrow().get()
            : TableFiles.open(table, sheetName.isEmpty() ? settings.sheet : "");
    return NodeTableReader.attach(
        network,
        cells,
        ofNodeTable,
        FileBytes.label(Objects.requireNonNullElse(table.getFileName(), table)));
  }

  private List<NamedNetwork> networks(byte[] bytes) {
    if (FileBytes.isZip(bytes)) {
      return List.of(fromWorkbook(bytes));
    }
    TextFile file = new TextFile(label, bytes);
    if (!settings.sheet.isEmpty() && settings.nodes.isEmpty()) {
      file.warn("This is no workbook, so hopt.sheet is ignored.");
    }
    ForeignFormats.refuse(file);
    return withAttributes(file)
        .map(List::of)
        .or(() -> withoutColumns(file))
        .orElseGet(() -> List.of(fromTable(DelimitedText.table(file))));
  }

  private NamedNetwork fromWorkbook(byte[] bytes) {
    InputFile file = new InputFile(label);
    Sheets sheets = new Sheets(file, bytes);
    Workbook.Sheet sheet = sheets.ofNetwork(settings.sheet, ownNodes);
    sheetName = sheet.name();
    otherSheet = Optional.of(() -> sheets.table(sheets.ofNodes("", Optional.of(sheet))));
    Optional<Message> next = settings.sheet.isEmpty() ? sheets.offerNext(sheet) : Optional.empty();
    NamedNetwork network;
    try {
      network = fromTable(sheets.table(sheet));
    } catch (HoptException e) {
      throw next.isEmpty()
          ? e
          : new SettingNeededException(e.getMessage() + " Or is it the wrong sheet? " + next.get());
    }
    network.served("Sheet: " + Names.quote(sheetName) + ".");
    if (next.isPresent() && (!ownNodes || network.ownRows().isPresent())) {
      file.warn("Several sheets hold data, and %s is read. %s", Names.quote(sheetName), next.get());
    }
    return network;
  }

  private NamedNetwork fromTable(CellTable table) {
    if (NetworkxListReader.recognises(table)) {
      return NetworkxListReader.read(table, ofInput());
    }
    if (settings.nodes.isPresent() && TableReader.listsChosenPoints(table, settings.columns)) {
      ofNodeTable = settings.columns.only(role -> role == Role.KEY);
      return TableReader.read(
          table,
          ownNodes ? settings : settings.choosing(settings.columns.only(role -> role != Role.KEY)));
    }
    boolean linksBesideNodes = !sheetName.isEmpty() && LinkEnds.header(table).isPresent();
    return TableReader.read(
        table,
        linksBesideNodes && ownNodes ? settings.choosing(settings.columns.ofLinks()) : ofInput());
  }

  /** With a table of nodes, the user's names and coordinates are about that table. */
  private ReadSettings ofInput() {
    return settings.nodes.isEmpty() || ownNodes
        ? settings
        : settings.choosing(settings.columns.ofLinks());
  }

  private Optional<NamedNetwork> withAttributes(TextFile file) {
    if (XML.matcher(file.start()).lookingAt()) {
      return Optional.of(GraphMlReader.read(file, ofInput()));
    }
    if (TableFiles.isJson(file)) {
      return Optional.of(JsonDocument.read(file, ofInput()));
    }
    if (GmlReader.recognises(file)) {
      return Optional.of(GmlReader.read(file, ofInput()));
    }
    if (PajekReader.recognises(file)) {
      return Optional.of(PajekReader.read(file, ofInput()));
    }
    if (TntpReader.recognises(file)) {
      return Optional.of(TntpReader.read(file, ofInput()));
    }
    return NetworkxListReader.recognises(file)
        ? Optional.of(NetworkxListReader.read(file, ofInput()))
        : Optional.empty();
  }

  private Optional<List<NamedNetwork>> withoutColumns(TextFile file) {
    boolean columnsNamed = !ofInput().columns.roles().isEmpty();
    Optional<NamedNetwork> marked = byMark(file);
    if (marked.isPresent() && columnsNamed) {
      file.warn("This format has no columns to choose, so hopt.columns is ignored.");
    }
    // OR-Library's files have no mark, so to take a file for one is a guess that the user
    // overrules.
    if (marked.isPresent() || columnsNamed) {
      return marked.map(List::of);
    }
    if (SteinerListReader.recognises(file)) {
      return Optional.of(List.of(SteinerListReader.read(file)));
    }
    if (!MatrixReader.recognises(file)) {
      return Optional.empty();
    }
    return countedLinks(file).map(List::of).or(() -> Optional.of(MatrixReader.read(file)));
  }

  /** Links after the number of nodes start as a matrix does, but all their lines are short. */
  private Optional<NamedNetwork> countedLinks(TextFile file) {
    Words words = new Words(file);
    // The first two lines may be counts.
    IntStream.range(0, 3).forEach(line -> words.nextLine());
    boolean likeLinks = words.words(4).size() < 4;
    return likeLinks
        ? CountedLinks.afterShortLine(DelimitedText.table(file), ofInput())
        : Optional.empty();
  }

  private Optional<NamedNetwork> byMark(TextFile file) {
    if (MatrixMarketReader.recognises(file)) {
      return Optional.of(MatrixMarketReader.read(file, settings));
    }
    if (StpReader.recognises(file)) {
      return Optional.of(StpReader.read(file));
    }
    if (TsplibReader.recognises(file)) {
      return Optional.of(TsplibReader.read(file));
    }
    return DimacsReader.recognises(file) ? Optional.of(DimacsReader.read(file)) : Optional.empty();
  }
}
