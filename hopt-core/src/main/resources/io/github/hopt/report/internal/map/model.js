// A network and its trees, from the JSON that NetworkJson writes. Nodes and links are numbers.

const NONE = -1;
const WITHOUT_A_TREE = { blamed: 'makes this limit infeasible', root: 'root', missed: 'to be reached', unused_root: 'possible root', unused: 'other node' };

class Network {
  constructor(json) {
    Object.assign(this, json);
    this.size = this.names.length;
    this.existing = new Set(this.links.existing);
    this.givenRoots = new Set(this.givenRoots);
    this.possibleRoots = new Set(this.possibleRoots);
    this.hasLengths = Boolean(this.links.lengths) || this.limitsLength;
    // Over all trees, so that a root keeps its colour.
    const roots = new Set(this.limits.flatMap((limit) => limit.roots ?? []));
    this.rootRanks = new Map([...roots].map((root, rank) => [root, rank]));
  }

  label(node) {
    return this.labels?.[node] ?? this.names[node];
  }

  isPlaced(node) {
    return this.x?.[node] != null;
  }
}

/** For each link of a limit's tree, twice its number, plus one if its head is the parent. */
function linkCodes(limit) {
  let code = 0;
  return (limit.links ?? []).map((step) => (code += step));
}

/** The tree of one limit. It has no node if the limit has no tree. */
class Tree {
  constructor(network, limit) {
    const { size, links } = network;
    this.network = network;
    this.roots = limit.roots ?? [];
    this.meanings = limit.roots ? network.meanings : WITHOUT_A_TREE;
    this.blamed = new Set(limit.blamed);
    this.leftOut = new Map(limit.leftOut.map(([node, , reason]) => [node, reason]));
    this.parent = new Int32Array(size).fill(NONE);
    this.link = new Int32Array(size).fill(NONE);
    this.used = new Uint8Array(links.from.length);
    this.firstChild = new Int32Array(size).fill(NONE);
    this.nextSibling = new Int32Array(size).fill(NONE);
    for (const code of linkCodes(limit)) {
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
    this.walk();
    this.measure();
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
    for (const node of [...this.nodes].reverse().filter((each) => this.parent[each] !== NONE)) {
      this.load[this.parent[node]] += this.load[node];
    }
  }

  has(node) {
    return this.depth[node] !== NONE;
  }

  /** Which marker the node gets: root, wanted, relay, missed, unused_root, unused or blamed. */
  marker(node) {
    const { network } = this;
    const wanted = network.wanted[node] === '1' || this.leftOut.has(node);
    if (this.has(node)) return this.depth[node] === 0 ? 'root' : wanted ? 'wanted' : 'relay';
    if (this.blamed.has(node)) return 'blamed';
    if (network.givenRoots.has(node)) return 'root';
    return wanted ? 'missed' : network.possibleRoots.has(node) ? 'unused_root' : 'unused';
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
