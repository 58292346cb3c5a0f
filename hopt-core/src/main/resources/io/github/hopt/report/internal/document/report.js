// Says above a table when some of its columns are out of sight, as a phone shows no scroll bar.
for (const frame of document.querySelectorAll(".scroll")) {
  const hint = Object.assign(document.createElement("p"), { className: "more-columns", hidden: true });
  hint.textContent = "Scroll sideways for more columns \u2192";
  frame.prepend(hint);
  const update = () => (hint.hidden = frame.scrollWidth <= frame.clientWidth + 1);
  const observer = new ResizeObserver(() => requestAnimationFrame(update));
  [frame, frame.querySelector("table")].forEach((each) => observer.observe(each));
  update();
}

// Sorts and filters the table of instances. Only a page of rows is in the document at a time,
// because laying out thousands of rows takes far longer than sorting them.
(() => {
  "use strict";
  const PAGE = 250;
  const table = document.getElementById("instances");
  if (!table) return;
  const body = table.tBodies[0];
  const headers = [...table.tHead.querySelectorAll("th[scope=col]")];
  const controls = document.getElementById("controls");
  const collator = new Intl.Collator("en", { numeric: true });
  const original = [...body.rows].map((element) => {
    const cells = [...element.cells].map((cell) => cell.textContent);
    const words = cells.filter((_, column) => !isNumeric(column)).join(" ").toLowerCase();
    return { element, cells, words, hops: cells[columnOf("hops")] };
  });
  const hopLimits = new Set(original.map((row) => row.hops));
  let sorted = original;
  let limit = PAGE;

  function isNumeric(column) {
    return headers[column].classList.contains("n");
  }

  function columnOf(kind) {
    return headers.findIndex((header) => header.classList.contains(kind));
  }

  function add(tag, properties) {
    return controls.appendChild(Object.assign(document.createElement(tag), properties));
  }

  const search = add("input", { type: "search", placeholder: "Filter, as in TE40 HSTP 3" });
  search.setAttribute("aria-label", search.placeholder);
  const choices = headers
    .map((header, column) => ({ header, column }))
    .filter(({ header }) => header.classList.contains("choice"))
    .map(({ header, column }) => {
      const values = [...new Set(original.map((row) => row.cells[column]))].sort(collator.compare);
      const select = add("select", { name: header.textContent, hidden: values.length < 2 });
      select.setAttribute("aria-label", header.textContent);
      select.add(new Option(`${header.textContent}: all`, ""));
      values.filter(Boolean).forEach((value) => select.add(new Option(value, value)));
      return { select, column };
    });
  const models = table.dataset.models?.split(",") ?? [];
  const difference = columnOf("difference");
  if (models.length > 0 && difference >= 0) offerOtherDifferences();
  const count = add("output", {});
  const showAll = add("button", { type: "button", textContent: "Show all" });

  function offerOtherDifferences() {
    const groups = [...table.tHead.querySelectorAll("th[scope=colgroup]")];
    let before = 0;
    const heading = groups.find((group) => (before += group.colSpan) > difference);
    const selects = heading.textContent.split(" against ").map((model, side) => {
      const select = add("select", { name: side ? "against" : "Difference of" });
      select.setAttribute("aria-label", select.name);
      models.forEach((name) => select.add(new Option(`${select.name} ${name}`, name, false, name === model)));
      select.addEventListener("input", () => {
        heading.textContent = selects.map((each) => each.value).join(" against ");
        original.forEach((row) => showDifference(row, ...selects.map((each) => each.selectedIndex)));
        headers[difference].setAttribute("aria-sort", "ascending");
        sortBy(difference);
      });
      return select;
    });
  }

  // Within the gate's tolerance, bounds are equal.
  function showDifference(row, first, second) {
    const strengths = row.element.dataset.strengths.split(",").map(Number);
    const lead = strengths[first] - strengths[second];
    const tie = Math.abs(lead) <= 1e-6 * Math.max(1, Math.abs(strengths[first]), Math.abs(strengths[second]));
    const rounded = Math.abs(lead) < 10 ? lead.toPrecision(4) : lead.toFixed(2);
    row.cells[difference] = !Number.isFinite(lead) ? "" : tie ? "0" : String(Number(rounded));
    row.element.cells[difference].textContent = row.cells[difference];
  }

  // A word that is some row's hop limit asks for that, so 3 does not find TE30.
  function has(row, word) {
    return hopLimits.has(word) ? row.hops === word : row.words.includes(word);
  }

  function show() {
    const wanted = search.value.toLowerCase().replace(/\b[hd] *= */g, "").split(/\s+/).filter(Boolean);
    const chosen = choices.filter(({ select }) => select.value);
    const matches = sorted.filter(
      (row) =>
        wanted.every((word) => has(row, word)) &&
        chosen.every(({ select, column }) => row.cells[column] === select.value),
    );
    const page = document.createDocumentFragment();
    body.replaceChildren();
    matches.slice(0, limit).forEach((row) => page.append(row.element));
    body.append(page);
    const cut = matches.length > limit;
    showAll.hidden = !cut;
    count.value = `${matches.length} of ${original.length} instances` + (cut ? `, the first ${limit} shown` : "");
  }

  // An interval sorts by its first number. Cells without a number come last, either way round.
  function keyOf(text, column) {
    if (!isNumeric(column)) return text || null;
    const number = /-?\d+(\.\d+)?/.exec(text);
    return number ? Number(number[0]) : null;
  }

  function sortBy(column) {
    const direction = headers[column].getAttribute("aria-sort") === "ascending" ? -1 : 1;
    headers.forEach((header) => header.removeAttribute("aria-sort"));
    headers[column].setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    const compare = isNumeric(column) ? (a, b) => a - b : collator.compare;
    sorted = original
      .map((row) => ({ row, key: keyOf(row.cells[column], column) }))
      .sort((a, b) =>
        a.key === null || b.key === null
          ? (a.key === null) - (b.key === null)
          : direction * compare(a.key, b.key),
      )
      .map(({ row }) => row);
    showFirstPage();
  }

  function showFirstPage() {
    limit = PAGE;
    show();
  }

  function showEverything() {
    limit = Infinity;
    show();
  }

  headers.forEach((header, column) => header.addEventListener("click", () => sortBy(column)));
  controls.addEventListener("input", showFirstPage);
  showAll.addEventListener("click", showEverything);
  window.addEventListener("beforeprint", showEverything);
  show();
})();
