// The panel of the chosen node.

/** The actions are pick(node) and zoom(node). */
function nodeDetails(tree, node, colourBy, { pick, zoom }) {
  const { network } = tree;
  const colours = palette(tree, colourBy);
  const path = tree.path(node);
  const children = tree.children(node);
  const action = (text, onclick) => element('button', { type: 'button', class: 'action', onclick }, text);
  const named = (other) => action(network.label(other), () => pick(other));
  const list = (id, nodes) => [
    buttonList(id, nodes.slice(0, MAX_LISTED).map((each) => element('button', { type: 'button', onclick: () => pick(each) },
        element('i', { style: 'background:' + colours.of(each) }),
        element('span', {}, network.label(each)),
        element('small', {}, tree.depth[each] ? amount(tree.linkCost(each), network.costUnit) : 'root')))),
    omitted(nodes.length),
  ];
  const part = (heading, pairs, ...rest) => pairs.length ? [element('h3', {}, heading), facts(pairs), ...rest] : [];
  const linked = path.length > 1;
  return [
    element('button', { type: 'button', class: 'close', 'aria-label': 'Close', onclick: () => pick(NONE) }, '×'),
    element('h2', {}, network.label(node)),
    element('p', {}, capitalised(tree.meanings[tree.marker(node)]), tree.leftOut.has(node) && ': ' + tree.leftOut.get(node), '. ',
        action('Zoom to it', () => zoom(node))),
    ...part('About it', ownFacts(network, node)),
    ...(linked ? part('Its link', [['Parent', named(path[1])], ...linkFacts(tree, node)]) : []),
    ...(linked ? part('Path to the root', [['Root', named(path.at(-1))], ...pathFacts(tree, path)], ...list('path', path)) : []),
    ...(tree.has(node) ? part('What it serves', servedFacts(tree, node, children)) : []),
    ...(children.length ? [element('h3', {}, 'Children'), ...list('children', children)] : []),
  ];
}

const present = (pairs) => pairs.filter((pair) => pair);

/** What the user's files say. */
function ownFacts(network, node) {
  const units = { cost: network.costUnit, length: network.lengthUnit };
  return present([
    network.label(node) !== network.names[node] && ['Key', network.names[node]],
    ...Object.entries(network.traits).map(([name, values]) => values[node] != null
        && [name, typeof values[node] === 'number' ? amount(values[node], units[values.unit]) : values[node]]),
  ]);
}

function linkFacts(tree, node) {
  const { network } = tree;
  return present([
    ['Cost', amount(tree.linkCost(node), network.costUnit)],
    network.hasLengths && ['Length', amount(tree.linkLength(node), network.lengthUnit)],
    network.existing.has(tree.link[node]) && ['Exists already', 'yes'],
    tree.belowFullLinks.has(node) && ['At its capacity', 'yes'],
  ]);
}

function pathFacts(tree, path) {
  const { network } = tree;
  const [node] = path;
  const share = (100 * tree.availability[node]).toLocaleString('en-US', { maximumFractionDigits: 6 }) + '%';
  return present([
    ['Hops', amount(tree.depth[node])],
    ['Cost of its links', amount(path.reduce((sum, each) => sum + tree.linkCost(each), 0), network.costUnit)],
    network.hasLengths && ['Length', amount(tree.distance[node], network.lengthUnit)],
    network.links.availabilities && ['Availability', share],
  ]);
}

function servedFacts(tree, node, children) {
  return present([
    ['Nodes behind it', amount(tree.behind[node])],
    ['Number of links', amount(children.length + Number(tree.parent[node] !== NONE))],
    ['Load', amount(tree.load[node])],
    tree.fullNodes[node] && ['At its limit of', tree.fullNodes[node]],
  ]);
}
