// Writes names beside their nodes, the most important first, each where it meets no other name and no control, and no other node is as near.

const MAX_NAMED_NODES = 1200;
const NAMING_ORDER = ['blamed', 'root', 'wanted', 'missed', 'unused_root', 'relay', 'unused'];

class NamePainter {
  /** Takes over the pen, the scene and the nodes' places from a Painter. */
  constructor(painter) {
    const [taken, crossed, dots] = [0, 1, 2].map(() => new Occupancy(painter.view));
    Object.assign(this, painter, { taken, crossed, dots });
  }

  paint(path) {
    const { pen, tree, visible, chosen, x, y } = this;
    const isVisible = new Set(visible);
    // Of the blamed nodes, the message names the first.
    const standsOut = new Set([chosen, [...tree.blamed][0], ...(this.showsNames ? [...tree.roots, ...this.network.givenRoots] : [])]);
    const important = new Set([...standsOut, ...(this.showsNames ? path : [])].filter((node) => isVisible.has(node)));
    const candidates = visible.filter((node) => (tree.marker(node) !== 'unused' || visible.length < 100) && !isNameless(this.network, node));
    const others = this.showsNames && candidates.length <= MAX_NAMED_NODES ? candidates : [];
    const rank = (node) => NAMING_ORDER.indexOf(tree.marker(node));
    others.sort((u, v) => rank(u) - rank(v) || tree.behind[v] - tree.behind[u]);
    visible.forEach((node) => this.dots.take(x[node], y[node], x[node], y[node]));
    for (const node of others.filter((each) => tree.parent[each] !== NONE)) {
      this.crossed.takeLine(x[node], y[node], x[tree.parent[node]], y[tree.parent[node]]);
    }
    this.view.covered.forEach((box) => this.taken.take(...box));
    const font = pen.font;
    pen.font = 'bold ' + font;
    important.forEach((node) => this.place(node, 2, standsOut.has(node)));
    pen.font = font;
    others.filter((node) => !important.has(node)).forEach((node) => this.place(node, others.length > 100 ? 8 : 1));
  }

  /**
   * Of the free spots around the node, takes the one with the least of the links on it, and a gap around that.
   * Only a node whose marker stands out may have its name among other nodes, as nobody takes it for theirs.
   */
  place(node, gap, standsOut) {
    const { pen, colours } = this;
    const label = shortened(this.network.label(node));
    const width = pen.measureText(label).width;
    const [x, y] = [this.x[node], this.y[node]];
    const clear = node === this.chosen ? 13 : standsOut ? 10 : (this.tree.fullNodes[node] ? 1.8 : 1) * this.radius + 3;
    const box = ([left, middle]) => [left, middle - 6, left + width, middle + 6];
    // The node itself lies within this reach of each spot.
    const reach = clear + 3;
    const rivals = ([left, middle]) => this.dots.count(left - reach, middle - 6 - reach, left + width + reach, middle + 6 + reach) - 1;
    const spot = [[x + clear, y], [x - clear - width, y], [x - width / 2, y - clear - 6], [x - width / 2, y + clear + 6]]
        .filter((each) => this.taken.isOnScreen(...box(each)) && this.taken.count(...box(each)) === 0 && (standsOut || rivals(each) === 0))
        .sort((one, other) => rivals(one) - rivals(other) || this.crossed.count(...box(one)) - this.crossed.count(...box(other)))[0];
    if (!spot) return;
    this.taken.take(spot[0] - gap, spot[1] - 6 - gap / 2, spot[0] + width + gap, spot[1] + 6 + gap / 2);
    Object.assign(pen, { strokeStyle: colours.page, lineWidth: 3.5 }).strokeText(label, ...spot);
    pen.fillStyle = this.tree.blamed.has(node) ? colours.warn : this.tree.has(node) ? colours.text : colours.muted;
    pen.fillText(label, ...spot);
  }
}

/** A long name loses its middle, as names often differ at the end. */
function shortened(name) {
  const letters = [...name];
  return letters.length <= 28 ? name : letters.slice(0, 14).join('') + '…' + letters.slice(-13).join('');
}

/** Which parts of a view are taken, on a grid of two pixels. */
class Occupancy {
  constructor(view) {
    this.view = view;
    this.columns = (view.width >> 1) + 1;
    this.cells = new Uint8Array(this.columns * ((view.height >> 1) + 1));
  }

  rows(left, top, right, bottom) {
    const [first, last] = [Math.max(0, left >> 1), Math.min(this.columns - 1, right >> 1)];
    const rows = [];
    for (let row = Math.max(0, top >> 1); row <= bottom >> 1; row++) {
      rows.push(this.cells.subarray(row * this.columns + first, row * this.columns + last + 1));
    }
    return rows;
  }

  isOnScreen(left, top, right, bottom) {
    const { margin, width, height } = this.view;
    return left >= margin.x && top >= margin.y && right <= width - margin.x && bottom <= height - margin.y;
  }

  count(left, top, right, bottom) {
    return this.rows(left, top, right, bottom).reduce((sum, row) => row.reduce((more, cell) => more + cell, sum), 0);
  }

  /** Only the stretch near the first point, as a link may be many screens long. */
  takeLine(fromX, fromY, toX, toY) {
    const length = Math.hypot(toX - fromX, toY - fromY);
    for (let along = 0; along < Math.min(length, this.view.width); along += 2) {
      const [x, y] = [fromX + ((toX - fromX) * along) / length, fromY + ((toY - fromY) * along) / length];
      if (x >= 0 && x < this.view.width) this.cells[(y >> 1) * this.columns + (x >> 1)] = 1;
    }
  }

  take(left, top, right, bottom) {
    this.rows(left, top, right, bottom).forEach((row) => row.fill(1));
  }
}
