// A network and its trees, from the JSON that NetworkJson writes. Nodes and links are numbers.

const NONE = -1;

class Network {
  constructor(json) {
    Object.assign(this, json);
    this.size = this.names.length;
    this.existing = new Set(this.links.existing);
  }

  label(node) {
    return this.labels?.[node] ?? this.names[node];
  }

  isPlaced(node) {
    return this.x?.[node] != null;
  }

  /** Nodes by name or label, whatever the case and the accents: whole matches, then starts, then the rest. */
  find(text) {
    const plain = (words) => words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    const wanted = plain(text.trim());
    this.searched ??= [this.names, this.labels ?? []].map((texts) => texts.map(plain));
    const ranks = [[], [], []];
    for (let node = 0; wanted && node < this.size; node++) {
      const texts = this.searched.map((list) => list[node] ?? '').filter((each) => each.includes(wanted));
      if (texts.length) {
        ranks[texts.includes(wanted) ? 0 : texts.some((each) => each.startsWith(wanted)) ? 1 : 2].push(node);
      }
    }
    return ranks.flat();
  }
}

/** The tree of one limit. It has no node if the limit has no tree. */
class Tree {
  constructor(network, limit) {
    const { size, links } = network;
    this.network = network;
    this.roots = limit.roots ?? [];
    this.meanings = limit.roots ? network.meanings : { missed: 'to be reached', unused: 'other node' };
    this.leftOut = new Map(limit.leftOut.map(([node, , reason]) => [node, reason]));
    this.parent = new Int32Array(size).fill(NONE);
    this.link = new Int32Array(size).fill(NONE);
    this.used = new Uint8Array(links.from.length);
    this.firstChild = new Int32Array(size).fill(NONE);
    this.nextSibling = new Int32Array(size).fill(NONE);
    let code = 0;
    for (const step of limit.links ?? []) {
      code += step;
      const link = code >> 1;
      const [parent, child] = code & 1 ? [links.to[link], links.from[link]] : [links.from[link], links.to[link]];
      this.parent[child] = parent;
      this.link[child] = link;
      this.used[link] = 1;
      this.nextSibling[child] = this.firstChild[parent];
      this.firstChild[parent] = child;
    }
    this.fullNodes = limit.fullNodes ?? {};
    this.belowFullLinks = new Set(limit.belowFullLinks);
    const before = new Set(limit.start?.links);
    this.walk();
    this.measure();
    this.added = limit.start ? this.nodes.map((node) => this.link[node]).filter((link) => link !== NONE && !before.has(link)) : [];
    this.dropped = [...before].filter((link) => !this.used[link]);
  }

  /** Lists the nodes depth first, without recursion: a tree may be 100,000 links deep. */
  walk() {
    this.nodes = [];
    this.depth = new Int32Array(this.network.size).fill(NONE);
    this.height = 0;
    for (const waiting = [...this.roots].reverse(); waiting.length; ) {
      const node = waiting.pop();
      this.nodes.push(node);
      this.depth[node] = this.parent[node] === NONE ? 0 : this.depth[this.parent[node]] + 1;
      this.height = Math.max(this.height, this.depth[node]);
      for (let child = this.firstChild[node]; child !== NONE; child = this.nextSibling[child]) waiting.push(child);
    }
    this.behind = new Int32Array(this.network.size);
    for (const node of [...this.nodes].reverse()) {
      if (this.parent[node] !== NONE) this.behind[this.parent[node]] += this.behind[node] + 1;
    }
  }

  /** Each node's root, the sums along its path, and the demand that it serves. */
  measure() {
    const { size, links, traits, wanted } = this.network;
    this.root = new Int32Array(size);
    [this.distance, this.availability, this.load] = [0, 1, 0].map((start) => new Float64Array(size).fill(start));
    for (const node of this.nodes) {
      const parent = this.parent[node];
      this.root[node] = parent === NONE ? node : this.root[parent];
      this.load[node] = traits.Demand[node] ?? Number(parent !== NONE && wanted[node] === '1');
      if (parent === NONE) continue;
      this.distance[node] = this.distance[parent] + this.linkLength(node);
      this.availability[node] = this.availability[parent] * (links.availabilities?.[this.link[node]] ?? 1);
    }
    this.heaviest = 0;
    for (const node of [...this.nodes].reverse().filter((each) => this.parent[each] !== NONE)) {
      this.load[this.parent[node]] += this.load[node];
      this.heaviest = Math.max(this.heaviest, this.load[node]);
    }
    this.farthest = this.distance.reduce((most, distance) => Math.max(most, distance), 0);
  }

  has(node) {
    return this.depth[node] !== NONE;
  }

  /** Which marker the node gets: root, wanted, relay, missed or unused. */
  marker(node) {
    const wanted = this.network.wanted[node] === '1' || this.leftOut.has(node);
    if (!this.has(node)) return wanted ? 'missed' : 'unused';
    return this.depth[node] === 0 ? 'root' : wanted ? 'wanted' : 'relay';
  }

  linkCost(node) {
    return this.link[node] === NONE ? 0 : this.network.links.costs[this.link[node]];
  }

  linkLength(node) {
    return this.network.links.lengths?.[this.link[node]] ?? this.linkCost(node);
  }

  children(node) {
    const children = [];
    for (let child = this.firstChild[node]; child !== NONE; child = this.nextSibling[child]) children.push(child);
    return children.reverse();
  }

  /** From the node up to its root; empty if it is not in the tree. */
  path(node) {
    const path = [];
    for (let at = node; at !== NONE && this.has(at); at = this.parent[at]) path.push(at);
    return path;
  }
}
