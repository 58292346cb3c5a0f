// Paints one view of a tree on a canvas. Leaflet's own shapes take an object a link, too many at 100,000 nodes.

const SHADES = 24;
// Browsers take far longer over one huge path than over many small ones.
const BATCH = 200;
// More would only tint the view grey, and slowly. They appear on zooming in.
const MAX_UNUSED_IN_VIEW = 150000;
const THEME = ['page', 'text', 'muted', 'faint', 'outside', 'path', 'added', 'dropped', 'full', 'warn'];
const LOAD_WIDTHS = 8;
const DASHES = [6, 4];
const DOTS = [2, 4];
const SQUARE = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
const CORNERS = {
  root: SQUARE, unused_root: SQUARE, missed: [[0, -1.1], [1.1, 0.8], [-1.1, 0.8]], blamed: [[0, -1.3], [1.3, 0], [0, 1.3], [-1.3, 0]],
};

const themed = (name) => getComputedStyle(document.documentElement).getPropertyValue('--' + name).trim();

/** The colours of the page's theme, and one for each node of a tree: by its depth, its distance or its root, the same in every tree. */
function palette(tree, colourBy) {
  const { network } = tree;
  const stops = themed('ramp').split(/\s+/).map((hex) => hex.match(/\w\w/g).map((part) => parseInt(part, 16)));
  const last = colourBy === 'depth' ? Math.max(1, Math.min(SHADES - 1, network.most.depth)) : SHADES - 1;
  const shades = Array.from({ length: last + 1 }, (_, shade) => {
    const along = (shade / last) * (stops.length - 1);
    const stop = Math.min(Math.floor(along), stops.length - 2);
    return `rgb(${stops[stop].map((from, part) => Math.round(from + (stops[stop + 1][part] - from) * (along - stop)))})`;
  });
  const colours = Object.fromEntries(THEME.map((name) => [name, themed(name)]));
  const hues = themed('hues').split(/\s+/);
  const [values, most] = colourBy === 'distance' ? [tree.distance, network.most.distance] : [tree.depth, network.most.depth];
  const of = colourBy === 'root' ? (node) => hues[network.rootRanks.get(tree.root[node]) % hues.length]
      : (node) => shades[Math.round(Math.min(1, values[node] / (most || 1)) * last)];
  return { ...colours, shades, most, of };
}

/** Each marker has its own shape, so that colour is free to show the depth. */
function paintMarker(pen, colours, marker, colour, x, y, radius) {
  const size = marker === 'root' ? Math.max(5, radius + 1.5)
      : radius * { wanted: 1, relay: 0.75, missed: 1.1, unused_root: 0.9, unused: 0.65, blamed: 1.3 }[marker];
  const fill = { root: colours.text, wanted: colour, relay: colours.page, unused_root: colours.page, blamed: colours.warn }[marker];
  pen.fillStyle = fill ?? colours.outside;
  if (size < 1.2) {
    pen.fillRect(x - size, y - size, 2 * size, 2 * size);
    return;
  }
  pen.beginPath();
  const corners = CORNERS[marker];
  if (corners) corners.forEach(([right, down]) => pen.lineTo(x + right * size, y + down * size));
  else pen.arc(x, y, size, 0, 2 * Math.PI);
  pen.closePath();
  pen.fill();
  const rim = { root: colours.page, blamed: colours.page, relay: colour, unused_root: colours.muted }[marker];
  if (rim) Object.assign(pen, { strokeStyle: rim, lineWidth: 1.4 }).stroke();
}

class Painter {
  /** The view has a scale, the corner's left and top in scaled pixels, a width, a height, a margin that is off screen, and the boxes that controls cover. */
  constructor(pen, view, scene) {
    Object.assign(this, { pen, view, ...scene, network: scene.tree.network, colours: palette(scene.tree, scene.colourBy) });
    this.x = scene.layout.x.map((x) => x * view.scale - view.left);
    this.y = scene.layout.y.map((y) => y * view.scale - view.top);
    this.visible = [...this.x.keys()].filter((node) => this.touches(node, node) && (!isJunction(this.network, node) || node === this.chosen || scene.tree.depth[node] === 0));
    this.room = this.roomOfANode();
    this.radius = Math.max(0.8, Math.min(5, this.room / 8));
    this.width = Math.max(Math.min(1, this.room / 4), Math.min(2.4, this.room / 16));
  }

  /** About the pixels between visible nodes: by the area that they cover, or in clusters by their links. */
  roomOfANode() {
    const { x, y, tree, visible } = this;
    const [[left, right], [top, bottom]] = [x, y].map((along) => extent(visible.map((node) => along[node])));
    const byArea = Math.sqrt(((right - left + 100) * (bottom - top + 100)) / Math.max(1, visible.length));
    const linked = visible.filter((node) => tree.parent[node] !== NONE);
    const lengths = Float64Array.from(linked, (node) => Math.hypot(x[node] - x[tree.parent[node]], y[node] - y[tree.parent[node]]));
    return linked.length < 100 ? byArea : Math.min(byArea, Math.max(byArea / 1.8, 2 * lengths.sort()[linked.length >> 2]));
  }

  paint() {
    const { pen, tree, colours } = this;
    const path = this.chosen === NONE ? [] : tree.path(this.chosen);
    pen.font = '12px ' + getComputedStyle(document.body).fontFamily;
    pen.textBaseline = 'middle';
    pen.lineJoin = 'round';
    this.paintColumns();
    if (this.showsUnused) this.paintUnusedLinks();
    this.strokeLinks(path.slice(0, -1).map((node) => tree.link[node]), colours.path, this.width * 2 + 6);
    this.paintBeneathTheTree();
    this.paintTreeLinks();
    this.paintMarkers();
    this.paintFullNodes();
    if (this.chosen !== NONE) {
      pen.beginPath();
      pen.arc(this.x[this.chosen], this.y[this.chosen], 10, 0, 2 * Math.PI);
      Object.assign(pen, { strokeStyle: colours.text, lineWidth: 2 }).stroke();
    }
    new NamePainter(this).paint(path);
  }

  /** Whether the box around two nodes meets the canvas. Never, if one of them is not shown. */
  touches(u, v) {
    const { x, y, view } = this;
    return Math.max(x[u], x[v]) >= 0 && Math.min(x[u], x[v]) <= view.width
        && Math.max(y[u], y[v]) >= 0 && Math.min(y[u], y[v]) <= view.height;
  }

  /** A link with a course may bend into view from anywhere. */
  mayShow(link) {
    const { from, to } = this.network.links;
    return this.touches(from[link], to[link]) || this.layout.courses.has(link);
  }

  paintColumns() {
    const { pen, view, colours } = this;
    let free = -Infinity;
    for (const column of this.layout.columns) {
      const x = column.x * view.scale - view.left;
      if (x >= free && x >= 0 && x <= view.width) {
        Object.assign(pen, { fillStyle: colours.faint, globalAlpha: 0.5 }).fillRect(x - 0.5, 0, 1, view.height);
        Object.assign(pen, { fillStyle: colours.muted, globalAlpha: 1 }).fillText(column.title, x + 4, view.margin.y + 56);
        free = x + pen.measureText(column.title).width + 16;
      }
    }
  }

  paintUnusedLinks() {
    const unused = [];
    for (let link = 0; link < this.tree.used.length; link++) {
      if (!this.tree.used[link] && this.mayShow(link)) unused.push(link);
    }
    const width = this.network.junctions ? Math.max(1, this.width) : Math.min(1, this.room / 6);
    if (unused.length <= MAX_UNUSED_IN_VIEW) this.strokeLinks(unused, this.colours.faint, width);
  }

  /** The existing links that stay unused, the changes from another tree, and a rim for each full link. */
  paintBeneathTheTree() {
    const { tree, colours, width } = this;
    const dropped = new Set(this.changes?.dropped);
    const idle = [...this.network.existing].filter((link) => !tree.used[link] && !dropped.has(link));
    this.strokeLinks(idle, colours.outside, Math.min(1.2, width), DASHES);
    this.strokeLinks(dropped, colours.dropped, Math.max(1.5, width), DOTS);
    this.strokeLinks(this.changes?.added ?? [], colours.added, 2 * width + (this.network.weighsLoad ? 9 : 5));
    this.strokeLinks([...tree.belowFullLinks].map((node) => tree.link[node]), colours.full, width + 0.9 * LOAD_WIDTHS + 3);
  }

  /** A link is as thick as its load. Without loads, those that serve many nodes are thicker, so that the trunk stands out. */
  paintTreeLinks() {
    const { tree, network } = this;
    const strokes = Array.from({ length: 2 * LOAD_WIDTHS + 2 }, () => new Map());
    const trunk = [Math.max(20, tree.nodes.length / 200), Math.max(100, tree.nodes.length / 20)];
    for (const node of tree.nodes) {
      if (tree.link[node] === NONE) continue;
      const weight = network.weighsLoad ? Math.round((LOAD_WIDTHS * tree.load[node]) / (network.most.load || 1))
          : trunk.filter((least) => tree.behind[node] >= least).length;
      const byColour = strokes[2 * weight + Number(network.existing.has(tree.link[node]))];
      const colour = this.colours.of(node);
      if (!byColour.has(colour)) byColour.set(colour, []);
      byColour.get(colour).push(tree.link[node]);
    }
    strokes.forEach((byColour, style) => byColour.forEach((links, colour) =>
      this.strokeLinks(links, colour, this.width + 0.9 * (style >> 1), style & 1 ? DASHES : [])));
  }

  paintFullNodes() {
    const { pen } = this;
    Object.assign(pen, { strokeStyle: this.colours.full, lineWidth: Math.min(2, this.radius) });
    for (const node of this.visible.filter((each) => this.tree.fullNodes[each])) {
      pen.beginPath();
      pen.arc(this.x[node], this.y[node], this.tree.depth[node] ? 1.8 * this.radius : 12, 0, 2 * Math.PI);
      pen.stroke();
    }
  }

  strokeLinks(links, colour, width, dashes = []) {
    const { pen, view, x, y } = this;
    const { from, to } = this.network.links;
    Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineCap: width > 2 && !dashes.length ? 'round' : 'butt' }).beginPath();
    pen.setLineDash(dashes);
    let traced = 0;
    for (const link of links) {
      if (!this.mayShow(link)) continue;
      const course = this.layout.courses.get(link);
      const points = course?.map((point) => [point.x * view.scale - view.left, point.y * view.scale - view.top])
          ?? [[x[from[link]], y[from[link]]], [x[to[link]], y[to[link]]]];
      points.forEach(([px, py], index) => (index ? pen.lineTo(px, py) : pen.moveTo(px, py)));
      if (this.network.directed && ![this.colours.path, this.colours.added, this.colours.full].includes(colour)) this.traceArrow(points);
      if (++traced % BATCH === 0) {
        pen.stroke();
        pen.beginPath();
      }
    }
    pen.stroke();
    pen.setLineDash([]);
  }

  /** Past the middle, so that the arrows of two opposite links do not meet. */
  traceArrow(points) {
    const span = ([ax, ay], [bx, by]) => Math.hypot(bx - ax, by - ay);
    if (span(points[0], points.at(-1)) < 22) return;
    const end = Math.ceil(points.length / 2);
    const [[ax, ay], [bx, by]] = [points[end - 1], points[end]];
    const [x, y, heading] = [ax + 0.62 * (bx - ax), ay + 0.62 * (by - ay), Math.atan2(by - ay, bx - ax)];
    this.pen.moveTo(x - 8 * Math.cos(heading - 0.5), y - 8 * Math.sin(heading - 0.5));
    this.pen.lineTo(x, y);
    this.pen.lineTo(x - 8 * Math.cos(heading + 0.5), y - 8 * Math.sin(heading + 0.5));
  }

  paintMarkers() {
    const { tree, colours } = this;
    const crowded = this.room < 14;
    const shown = { unused: true, unused_root: true, missed: true, relay: !crowded, wanted: true, root: true, blamed: true };
    const markers = this.visible.map((node) => tree.marker(node));
    for (const marker of Object.keys(shown).filter((each) => shown[each])) {
      const nodes = this.visible.filter((_, index) => markers[index] === marker);
      // In a crowd, a rare kind of node can afford to be larger, and a common one would only hide the links.
      const ownRoom = this.room * Math.sqrt(this.visible.length / nodes.length);
      const radius = Math.max(this.radius, Math.min({ blamed: 5, unused_root: 4 }[marker] ?? 2.5, ownRoom / 12));
      for (const node of ownRoom > 4 || !['wanted', 'relay'].includes(marker) ? nodes : []) {
        paintMarker(this.pen, colours, marker, colours.of(node), this.x[node], this.y[node], radius);
      }
    }
  }
}
