// Uses the report as a reader would, and leaves what it saw in an attribute for BrowserTest.
(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const rows = () => all("#instances tbody tr");
  const headers = all("#instances th[scope=col]");
  const column = (name) => headers.findIndex((header) => header.textContent === name);
  const cell = (row, name) => rows().at(row).cells[column(name)].textContent;
  const sortBy = (name) => headers[column(name)].querySelector("button").click();
  const state = () => `${rows().length} rows; ${all("#controls output")[0].value}`;
  const showAll = () => all("#controls button")[0].click();
  const enter = (selector, value) => {
    const control = document.querySelector(`#controls ${selector}`);
    control.value = value;
    control.dispatchEvent(new Event("input", { bubbles: true }));
  };

  const seen = { atFirst: state(), title: document.title };
  seen.outsideReferences = all("[src], [href]:not(a)").length;
  seen.scrollsSideways = document.documentElement.scrollWidth > window.innerWidth;
  const charts = all("figure > svg").filter((svg) => svg.checkVisibility());
  seen.charts = charts.length;
  seen.overflowingCharts = charts.filter((svg) => {
    const drawn = svg.getBBox();
    const frame = svg.viewBox.baseVal;
    return drawn.x < 0 || drawn.y < 0 || drawn.x + drawn.width > frame.width || drawn.y + drawn.height > frame.height;
  }).length;

  sortBy("Value");
  seen.smallestOptimum = cell(0, "Value");
  sortBy("Value");
  seen.largestOptimum = cell(0, "Value");
  showAll();
  seen.all = state();
  seen.lastOptimum = cell(-1, "Value");
  sortBy("Graph");
  sortBy("Graph");
  seen.lastGraph = cell(0, "Graph");

  sortBy("Difference");
  seen.weakest = `${cell(0, "Graph")} ${cell(0, "H")} ${cell(0, "Difference")}`;
  enter("[name=against]", "flow");
  seen.mostAheadOfFlow = `${cell(0, "Graph")} ${cell(0, "H")} ${cell(0, "Difference")}`;
  sortBy("Graph");
  enter("input", "g133 HSTP 3");
  seen.byWords = rows().map((_, row) => `${cell(row, "Graph")} ${cell(row, "H")}`).join();
  enter("input", "g133 HSTP H=10");
  seen.byPastedName = rows().map((_, row) => `${cell(row, "Graph")} ${cell(row, "H")}`).join();

  enter("input", " G12 ");
  seen.byName = state();
  enter("[name=Source]", "original");
  seen.byNameAndSource = state();
  enter("[name=H]", "10");
  seen.byNameSourceAndHops = state();
  enter("input", "<script>");
  seen.hostile = cell(0, "Graph");
  ["input", "[name=Source]", "[name=H]"].forEach((selector) => enter(selector, ""));
  enter("[name=Gate]", "fail");
  seen.failing = rows().map((_, row) => `${cell(row, "Graph")} ${cell(row, "H")}`).join();

  const texts = Object.fromEntries(Object.entries(seen).map(([what, value]) => [what, String(value)]));
  document.body.dataset.seen = encodeURIComponent(JSON.stringify(texts));
})();
