package io.github.hopt.io.internal.format;

import io.github.hopt.io.internal.columns.AttributeColumns;
import io.github.hopt.io.internal.columns.ColumnChoices;
import io.github.hopt.io.internal.format.graphs.JsonDocument;
import io.github.hopt.io.internal.format.maps.MapAssembly;
import io.github.hopt.io.internal.format.maps.Sites;
import io.github.hopt.io.internal.map.Layer;
import io.github.hopt.io.internal.map.LayerRequest;
import io.github.hopt.io.internal.map.MapFormat;
import io.github.hopt.io.internal.network.ReadSettings;
import io.github.hopt.io.internal.table.CellTable;
import io.github.hopt.io.internal.table.DelimitedText;
import io.github.hopt.io.internal.text.FileBytes;
import io.github.hopt.io.internal.text.Folders;
import io.github.hopt.io.internal.text.ForeignFormats;
import io.github.hopt.io.internal.text.InputFile;
import io.github.hopt.io.internal.text.TextFile;
import io.github.hopt.problem.Attribute;
import io.github.hopt.problem.Remedy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the files beside the input: tables of nodes and links, sites and roots. */
public final class SideFiles implements MapAssembly.OtherFiles {
  private final String label;
  private final Optional<Path> input;
  private final ReadSettings settings;

  SideFiles(String label, Optional<Path> input, ReadSettings settings) {
    this.label = label;
    this.input = input;
    this.settings = settings;
  }

  /**
   * A table beside the network: text, the points of a map, or a sheet that is by default the first
   * without links.
   */
  public static CellTable table(Path path, String sheet) {
    return beside(
        path,
        sheet,
        new LayerRequest("", "", false, List.of()),
        layer -> {
          if (layer.sites.stream().anyMatch(site -> !site.isArea())) {
            layer.sites.removeIf(Layer.Site::isArea);
          }
          return Sites.of(layer, ColumnChoices.NONE).columns().table();
        },
        table -> table);
  }

  private static <T> T beside(
      Path path,
      String sheet,
      LayerRequest request,
      Function<Layer, T> ofLayer,
      Function<CellTable, T> ofTable) {
    return MapFormat.open(
        path,
        request,
        ofLayer,
        bytes -> {
          if (FileBytes.isZip(bytes)) {
            Sheets sheets = new Sheets(new InputFile(FileBytes.label(path)), bytes);
            return ofTable.apply(sheets.table(sheets.ofNodes(sheet, Optional.empty())));
          }
          TextFile file = new TextFile(FileBytes.label(path), bytes);
          ForeignFormats.refuse(file);
          return Formats.JSON.matcher(file.start()).lookingAt()
              ? ofLayer.apply(JsonDocument.layer(file))
              : ofTable.apply(DelimitedText.table(file));
        });
  }

  @Override
  public Sites sites(Optional<Path> file, LayerRequest request, ColumnChoices ofSites) {
    Path path =
        file.or(() -> input)
            .orElseThrow(
                () ->
                    new InputFile(label)
                        .error(
                            "%s names a layer of no file. Name one in %s.",
                            Remedy.of("sitesLayer"), Remedy.of("sites")));
    return beside(
        path,
        request.name(),
        request,
        layer -> Sites.of(layer, ofSites),
        table -> Sites.of(table, ofSites));
  }

  @Override
  public boolean isInput(Path file) {
    return input.filter(own -> Folders.isSameFile(own, file)).isPresent();
  }

  @Override
  public boolean pricesRoots() {
    return settings.nodes.filter(nodes -> !isInput(nodes)).isPresent()
        && (settings.nodeColumns.has(Attribute.ROOT_COST.name())
            || table(settings.nodes.get(), settings.sheet).head().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> AttributeColumns.isNamedBy(Attribute.ROOT_COST, cell)));
  }
}
