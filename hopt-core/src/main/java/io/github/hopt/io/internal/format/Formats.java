package io.github.hopt.io.internal.format;

import io.github.hopt.io.internal.amendment.AmendmentTable;
import io.github.hopt.io.internal.amendment.Amendments;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.columns.Columns;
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
import io.github.hopt.io.internal.format.maps.MapAssembly;
import io.github.hopt.io.internal.format.tables.NodeTableReader;
import io.github.hopt.io.internal.format.tables.TableReader;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.LayerRequest;
import io.github.hopt.io.internal.map.MapFormat;
import io.github.hopt.io.internal.network.GraphAssembly;
import io.github.hopt.io.internal.network.GraphCopy;
import io.github.hopt.io.internal.network.NamedNetwork;
import io.github.hopt.io.internal.network.NetworkFacts;
import io.github.hopt.io.internal.network.NodeRows;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.schema.CountedLinks;
import io.github.hopt.io.internal.schema.SchemaResolver;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.DelimitedText;
import io.github.hopt.io.internal.table.Workbook;
import io.github.hopt.io.internal.text.FileBytes;
import io.github.hopt.io.internal.text.Folders;
import io.github.hopt.io.internal.text.ForeignFormats;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.Names;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.io.internal.text.Words;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.HoptException;
import io.github.hopt.problem.Message;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a file in three steps: its bytes to a table or a document, that to named nodes and links,
 * and those with the user's settings to a graph. The content decides the format.
 */
public final class Formats {
  private static final Pattern XML =
      Pattern.compile("<(\\?xml|!--|!DOCTYPE|([\\w.-]+:)?graphml\\b|[\\w:.-]++\\s++xmlns)");
  // Here and not with the reader, so that other files do not load Gson.
  static final Pattern JSON =
      Pattern.compile(
          "(?:(?://|#)[^\n]*+\\s++){0,50}+\\x1e?(?:\\{\\s*+[\"}]|\\[\\s*+(\\{|\\[\\s*+[\\d\"\\[]|]\\s*+$))");

  private final String label;
  private final ReadSettings settings;
  // Whether the table of nodes is the input itself.
  private final boolean ownNodes;
  private TableChoices choices;
  private Optional<Supplier<CellTable>> sheetOfNodes = Optional.empty();

  private final MapAssembly map;

  private Formats(String label, Optional<Path> input, ReadSettings settings) {
    SideFiles others = new SideFiles(label, input, settings);
    this.map = new MapAssembly(settings, others);
    this.label = label;
    this.settings = settings;
    this.ownNodes = settings.nodes.filter(others::isInput).isPresent();
    this.choices = TableChoices.of(settings, ownNodes);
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

      String name =
          FileBytes.isStandardInput(file)
              ? "stdin"
              : Folders.withoutExtension(String.valueOf(file.getFileName()));
      Formats formats = new Formats(FileBytes.label(file), Optional.of(file), settings);
      return formats.finish(
          MapFormat.open(file, formats.request(), formats::networks, formats::networks),
          name,
          file.toAbsolutePath().normalize().toString());
    } catch (OutOfMemoryError e) {
      throw new HoptException(
          Message.of(
              "%s does not fit in memory. Give Java more, as with %s.",
              file, new Remedy(Remedy.JAVA_OPTION, "-Xmx4g")),
          e);
    }
  }

  /** Reads bytes that come from no file, and go by this name. */
  public static List<NetworkFacts> parse(String name, byte[] bytes, ReadSettings settings) {
    Formats formats = new Formats(name, Optional.empty(), settings);
    return formats.finish(
        MapFormat.parse(name, bytes, formats.request())
            .map(formats::networks)
            .orElseGet(() -> formats.networks(FileBytes.unpacked(name, bytes))),
        name,
        name);
  }

  /** Applies the settings to a network that comes from no file. */
  public static NetworkFacts apply(NetworkFacts facts, ReadSettings settings) {
    NetworkFacts read =
        new Formats(facts.name, Optional.empty(), settings)
            .assemble(
                GraphCopy.of(facts.graph, new InputFile(facts.name)),
                facts.layout == NetworkFacts.Layout.EDGES);
    NetworkFacts changed = facts.copyWith(read.graph);
    changed.warnings.addAll(read.warnings);
    changed.reading = read.reading;
    changed.costUnit = settings.linkCost.isPresent() || settings.hasRates() ? "" : facts.costUnit;
    changed.askedRoots = read.askedRoots.isEmpty() ? facts.askedRoots : read.askedRoots;
    changed.terminals = Stream.concat(facts.terminals.stream(), read.terminals.stream()).toList();
    changed.linkRoles =
        Stream.concat(facts.linkRoles.stream(), read.linkRoles.stream())
            .collect(Collectors.toSet());
    changed.unlinked = settings.nodes.isPresent() ? read.unlinked : facts.unlinked;
    Attribute.OF_NODES.forEach(
        attribute ->
            read.given(attribute).forEach((node, value) -> changed.set(attribute, node, value)));
    return changed;
  }

  private LayerRequest request() {
    return new LayerRequest("layer", settings.layer, true, settings.streets);
  }

  private List<NamedNetwork> networks(Layer layer) {
    return List.of(map.read(layer, choices.ofInput()));
  }

  private List<NetworkFacts> finish(List<NamedNetwork> found, String name, String location) {
    List<NetworkFacts> networks = new ArrayList<>();
    for (NamedNetwork network : found) {
      NetworkFacts facts = assemble(network, network.listsItsLinks());
      requireNamedRoles(network, facts);
      boolean alone = found.size() == 1;
      facts.name = alone || facts.name.isEmpty() ? name : facts.name;
      facts.location = alone ? location : location + ", graph " + (networks.size() + 1);
      networks.add(facts);
    }
    return List.copyOf(networks);
  }

  /** A limit would go unheeded in silence if its column did. */
  private void requireNamedRoles(NamedNetwork network, NetworkFacts facts) {
    for (Attribute role : settings.columns.attributes()) {
      if (settings.columns.has(role.name())
          && !settings.columns.says(role.name(), "none")
          && !facts.linkRoles.contains(role)) {
        throw network
            .file()
            .error(
                "%s names a column for the links' %s, but this file has no columns about links. Give the role in %s, or one of nodes in %s.",
                settings.columns.setting(),
                role,
                Remedy.of("links"),
                settings.nodeColumns.setting());
      }
    }
  }

  private NetworkFacts assemble(NamedNetwork network, boolean mayGrow) {
    network.measureIn(settings.unit);
    // Lines make the nodes that the tables name. Other links may get their places from a table.
    boolean drawn = !network.lines.isEmpty();
    if (drawn) {
      map.complete(network);
    }
    // First, so that the table of nodes finds the nodes that it adds.
    Optional<AmendmentTable> links =
        settings.links.map(
            path ->
                new AmendmentTable(SideFiles.table(path, ""), network, settings.columns, mayGrow));
    Optional<NodeRows> rows = settings.nodes.map(table -> nodeRows(network, table));
    if (!drawn) {
      map.complete(network);
    }
    if (rows.isEmpty() && !map.readsRoles() && !settings.nodeColumns.isEmpty()) {
      throw new HoptException(
          Message.of(
              "%s names the columns of a table of nodes, but there is none. Name one in %s. It may be the input itself.",
              settings.nodeColumns.setting(), Remedy.of("nodes")));
    }
    if (rows.isEmpty() && !map.readsRoles()) {
      network.ownRows().ifPresent(own -> own.mentionUnread(settings.nodeColumns.attributes()));
    }
    Amendments amendments =
        new Amendments(network, settings, GraphAssembly.assemble(network, settings));
    links.ifPresent(amendments::apply);
    settings.keep.ifPresent(path -> amendments.keep(SideFiles.table(path, "")));
    NetworkFacts facts = amendments.facts();
    map.addRoles(facts);
    rows.ifPresent(table -> table.addTo(facts, choices.ofNodes(), true));
    return facts;
  }

  private NodeRows nodeRows(NamedNetwork network, Path path) {
    if (ownNodes && network.ownRows().isPresent()) {
      return network.ownRows().orElseThrow();
    }
    if (ownNodes && sheetOfNodes.isEmpty()) {
      Message roles =
          Message.of(
              " Or leave from, to and cost out of %s: they say that the rows are links. A node's cost stands under the heading 'cost'.",
              settings.columns.setting());
      throw network
          .file()
          .error(
              "%s names the input itself, which has no row for each node. Give a table of nodes.%s",
              Remedy.of("nodes"), settings.columns.namesLinks() ? roles : Message.NONE);
    }
    CellTable cells =
        ownNodes
            ? sheetOfNodes.orElseThrow().get()
            : SideFiles.table(path, sheetOfNodes.isEmpty() ? settings.sheet : "");
    return NodeTableReader.attach(
        network,
        Columns.of(cells, choices.ofNodes()),
        FileBytes.label(Objects.requireNonNullElse(path.getFileName(), path)));
  }

  private List<NamedNetwork> networks(byte[] bytes) {
    if (FileBytes.isZip(bytes)) {
      return List.of(fromWorkbook(bytes));
    }
    TextFile file = new TextFile(label, bytes);
    if (!settings.sheet.isEmpty() && settings.nodes.isEmpty()) {
      file.warn("This is no workbook, so %s is ignored.", Remedy.of("sheet"));
    }
    ForeignFormats.refuse(file);
    Optional<NamedNetwork> marked =
        withAttributes(file, choices.ofInput()).or(() -> withoutColumns(file));
    if (marked.isPresent()) {
      return List.of(marked.get());
    }
    // OR-Library's files have no mark, so to take a file for one is a guess that the user
    // overrules.
    boolean open = choices.ofInput().roles().isEmpty();
    if (open && SteinerListReader.recognises(file)) {
      return List.of(SteinerListReader.read(file));
    }
    if (open && MatrixReader.recognises(file)) {
      return countedLinks(file).map(List::of).orElseGet(() -> MatrixReader.read(file));
    }
    return List.of(fromTable(DelimitedText.table(file)));
  }

  private NamedNetwork fromWorkbook(byte[] bytes) {
    InputFile file = new InputFile(label);
    Sheets sheets = new Sheets(file, bytes);
    Workbook.Sheet sheet = sheets.ofNetwork(settings.sheet, ownNodes);
    sheetOfNodes = Optional.of(() -> sheets.table(sheets.ofNodes("", Optional.of(sheet))));
    choices = TableChoices.of(settings, ownNodes && !sheets.holdsLinks(sheet));
    Optional<Message> next = settings.sheet.isEmpty() ? sheets.offerNext(sheet) : Optional.empty();
    NamedNetwork network;
    try {
      network = fromTable(sheets.table(sheet));
    } catch (HoptException e) {
      throw next.isEmpty()
          ? e
          : new HoptException(e.message().and("Or is it the wrong sheet? %s", next.get()), e);
    }
    network.served("Sheet: " + Names.quote(sheet.name()) + ".");
    if (next.isPresent() && (!ownNodes || network.ownRows().isPresent())) {
      file.warn(
          "Several sheets hold data, and %s is read. %s", Names.quote(sheet.name()), next.get());
    }
    return network;
  }

  private NamedNetwork fromTable(CellTable table) {
    if (NetworkxListReader.recognises(table)) {
      return NetworkxListReader.read(table, choices.ofInput());
    }
    if (settings.nodes.isPresent() && !ownNodes) {
      choices = TableChoices.beside(settings, table);
    }
    return TableReader.read(SchemaResolver.resolve(Columns.of(table, choices.ofInput())));
  }

  private Optional<NamedNetwork> withAttributes(TextFile file, ColumnChoices choices) {
    if (XML.matcher(file.start()).lookingAt()) {
      return Optional.of(GraphMlReader.read(file, choices));
    }
    if (JSON.matcher(file.start()).lookingAt()) {
      return Optional.of(JsonDocument.read(file, choices, layer -> map.read(layer, choices)));
    }
    if (GmlReader.recognises(file)) {
      return Optional.of(GmlReader.read(file, choices));
    }
    if (PajekReader.recognises(file)) {
      return Optional.of(PajekReader.read(file, choices));
    }
    if (TntpReader.recognises(file)) {
      return Optional.of(TntpReader.read(file, choices));
    }
    return Optional.of(file)
        .filter(NetworkxListReader::recognises)
        .map(list -> NetworkxListReader.read(list, choices));
  }

  private Optional<NamedNetwork> withoutColumns(TextFile file) {
    NamedNetwork network;
    if (MatrixMarketReader.recognises(file)) {
      network = MatrixMarketReader.read(file, settings);
    } else if (StpReader.recognises(file)) {
      network = StpReader.read(file);
    } else if (TsplibReader.recognises(file)) {
      network = TsplibReader.read(file);
    } else if (DimacsReader.recognises(file)) {
      network = DimacsReader.read(file);
    } else {
      return Optional.empty();
    }
    if (!choices.ofInput().roles().isEmpty()) {
      file.warn(
          "This format has no columns to choose, so %s is ignored.", settings.columns.setting());
    }
    return Optional.of(network);
  }

  /** Links after the number of nodes start as a matrix does, but all their lines are short. */
  private Optional<NamedNetwork> countedLinks(TextFile file) {
    Words words = new Words(file);
    // The first two lines may be counts.
    IntStream.range(0, 3).forEach(line -> words.nextLine());
    return words.words(4).size() < 4
        ? CountedLinks.afterShortLine(Columns.of(DelimitedText.table(file), choices.ofInput()))
            .map(TableReader::read)
        : Optional.empty();
  }
}
