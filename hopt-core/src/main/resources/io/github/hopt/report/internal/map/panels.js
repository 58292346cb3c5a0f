// The chart, the table and the texts beside the map. Users' text enters the page only as text nodes.

const MAX_LISTED = 500;
const MAX_ROOTS_IN_LEGEND = 8;

function element(tag, attributes, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

function shape(tag, attributes, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child));
  return node;
}

/** Two decimals, but at least four digits, so that small costs stay apart. */
function amount(value) {
  const digits = Math.abs(value) < 10 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 };
  return value == null ? '' : value.toLocaleString('en-US', digits);
}

const percent = (fraction) => (fraction > 0 && fraction < 5e-5 ? '<0.01%' : (100 * fraction).toFixed(2) + '%');
const withSeparators = (sentence) => sentence.replace(/\d{4,}/g, (digits) => amount(Number(digits)));
const facts = (pairs) => element('dl', {}, pairs.flatMap(([name, text]) => [element('dt', {}, name), element('dd', {}, text)]));

function summary(network, limit) {
  const name = element('span', {}, limit.label === 'none' && network.limits.length === 1 ? '' : `at ${network.limitName} = ${limit.label}`);
  if (limit.value == null) {
    return [element('h2', {}, 'No tree ', name), element('p', { class: 'problem' }, limit.message)];
  }
  const proof = limit.optimal ? 'Proven optimal'
      : limit.bound == null ? 'The best found; no bound is known'
      : `Bound ${amount(limit.bound)}; gap ${percent(limit.gap)}`;
  return [
    element('h2', {}, `${network.valueName} ${amount(limit.value)} `, name),
    element('p', {}, proof),
    element('p', {}, withSeparators(limit.shape)),
    element('p', { class: 'problem' }, limit.message),
    limit.split.length ? facts(limit.split.map(([part, value]) => [part, amount(value)])) : '',
    limit.start ? element('p', { id: 'start' }, limit.start.summary, ' ', comparison(network, limit.start.saving)) : '',
    ...leftOut(limit.leftOut),
  ];
}

function comparison({ maximizes }, saving) {
  const verb = saving < 0 ? (maximizes ? 'loses' : 'adds') : maximizes ? 'gains' : 'saves';
  return `The tree ${verb} ${amount(Math.abs(saving))}.`;
}

/** The sites that the tree does without, each with its reason. */
function leftOut(sites) {
  return sites.length === 0 ? [] : [
    element('details', { id: 'left-out', ...(sites.length <= 10 && { open: '' }) },
        element('summary', { class: 'problem' }, `${amount(sites.length)} ${sites.length === 1 ? 'site is' : 'sites are'} left out`),
        facts(sites.slice(0, MAX_LISTED).map(([, label, reason]) => [label, reason])),
        sites.length > MAX_LISTED ? `and ${amount(sites.length - MAX_LISTED)} more` : ''),
  ];
}

/** One radio button a limit, with what it gains over the one before. */
function limitTable(network, choose) {
  const { limits, maximizes } = network;
  // The same decimals all the way down, so that the figures line up.
  const decimals = extent(limits.map((limit) => amount(limit.value).split('.')[1]?.length ?? 0).map((count) => Math.min(20, count)))[1];
  const aligned = (value) => value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const rows = limits.map((limit, index) => {
    const before = limits[index - 1]?.value;
    const gain = before == null || limit.value == null ? null : maximizes ? limit.value - before : before - limit.value;
    const radio = element('input', { type: 'radio', name: 'limit', value: limit.label });
    const texts = [
      limit.value == null ? 'no tree' : aligned(limit.value),
      gain == null ? '' : aligned(gain),
      limit.optimal ? 'optimal' : limit.gap == null ? '' : percent(limit.gap),
    ];
    radio.setAttribute('aria-label', `${network.limitName} = ${limit.label}: ${texts[0]}`);
    return element('tr', { onclick: () => choose(index) },
        element('td', {}, radio, limit.label), texts.map((text) => element('td', {}, text)));
  });
  const headings = [network.limitName, network.valueName, maximizes ? 'Gains' : 'Saves', 'Gap'];
  return element('table', {},
      element('thead', {}, element('tr', {}, headings.map((heading) => element('th', {}, heading)))),
      element('tbody', {}, rows));
}

/** Round numbers that enclose the values. */
function ticksAround(values) {
  const [low, high] = extent(values);
  const rough = (high - low > 1e-9 * high ? high - low : high / 10 || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((digit) => digit * power >= rough * 0.999);
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(1, Math.ceil(high / step - 1e-9) - first) + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}

function limitChart(network, choose) {
  const { limits } = network;
  const ticks = ticksAround(limits.flatMap((limit) => [limit.value, limit.bound]));
  const tickTexts = ticks.map((tick) => tick.toLocaleString('en-US', { maximumSignificantDigits: 12 }));
  const [left, right, top, bottom] = [8 + 6.2 * Math.max(...tickTexts.map((text) => text.length)), 318, 8, 128];
  // A limit far beyond the others, such as one that stands for "none", would squeeze them into a corner.
  const steps = limits.slice(1).map((limit, index) => Math.abs(limit.limit - limits[index].limit));
  const even = extent(steps)[1] > 10 * extent(steps)[0];
  const along = limits.map((limit, index) => (even ? index : Math.abs(limit.limit - limits[0].limit)));
  const xs = along.map((place) => left + 12 + (along.at(-1) ? place / along.at(-1) : 0.5) * (right - left - 26));
  const y = (value) => bottom - ((value - ticks[0]) / (ticks.at(-1) - ticks[0])) * (bottom - top);
  const line = (key) => shape('path', { class: key, d: limits.map((limit, index) =>
      limit[key] == null ? '' : `${limits[index - 1]?.[key] == null ? 'M' : 'L'}${xs[index]},${y(limit[key])}`).join('') });
  const parts = ticks.flatMap((tick, index) => [
    shape('path', { class: 'grid', d: `M${left},${y(tick)}H${right}` }),
    shape('text', { x: left - 5, y: y(tick) + 4, 'text-anchor': 'end' }, tickTexts[index]),
  ]);
  parts.push(line('bound'), line('value'), shape('text', { x: (left + right) / 2, y: bottom + 37, 'text-anchor': 'middle' }, network.limitName));
  let free = 0;
  limits.forEach((limit, index) => {
    const x = xs[index];
    const half = 3.5 * limit.label.length + 3;
    if (Math.min(x, right - half) - half >= free) {
      parts.push(shape('text', { x: Math.min(x, right - half), y: bottom + 20, 'text-anchor': 'middle' }, limit.label));
      free = x + half;
    }
    if (limit.bound != null && !limit.optimal) parts.push(shape('path', { class: 'tick', d: `M${x - 3},${y(limit.bound)}h6` }));
    if (limit.value != null) parts.push(shape('circle', { class: 'dot', cx: x, cy: y(limit.value), r: limits.length > 25 ? 1.8 : 3.2 }));
    const [from, to] = [index ? (xs[index - 1] + x) / 2 : left, index + 1 < xs.length ? (x + xs[index + 1]) / 2 : right];
    parts.push(shape('rect', { class: 'band', x: from, y: 0, width: to - from, height: bottom + 25, onclick: () => choose(index) },
        shape('title', {}, `${network.limitName} = ${limit.label}: ${amount(limit.value) || 'no tree'}`)));
  });
  const label = `${network.valueName} and bound against ${network.limitName}`;
  return [
    element('figcaption', {}, element('i', {}), network.valueName, element('i', {}), 'Bound'),
    shape('svg', { viewBox: `0 0 ${right} ${bottom + 41}`, role: 'img', 'aria-label': label }, parts),
  ];
}

function nodeDetails(tree, node, pick, colourBy) {
  const { network } = tree;
  const colours = palette(tree, colourBy);
  const path = tree.path(node);
  const list = (id, title, nodes) => nodes.length === 0 ? [] : [
    element('h3', {}, title),
    element('ul', { id }, nodes.slice(0, MAX_LISTED).map((each) => element('li', {},
        element('button', { type: 'button', onclick: () => pick(each) },
            element('i', { style: 'background:' + colours.of(each) }),
            element('span', {}, network.label(each)),
            element('small', {}, tree.depth[each] ? amount(tree.linkCost(each)) : 'root'))))),
    element('p', {}, nodes.length > MAX_LISTED ? `and ${amount(nodes.length - MAX_LISTED)} more` : ''),
  ];
  const pairs = network.label(node) === network.names[node] ? [] : [['Key', network.names[node]]];
  if (tree.leftOut.has(node)) pairs.push(['Left out', tree.leftOut.get(node)]);
  if (tree.has(node)) pairs.push(['Depth', amount(tree.depth[node])]);
  if (path.length > 1) {
    pairs.push(['Cost of its link', amount(tree.linkCost(node))]);
    pairs.push(['Cost of all links to the root', amount(path.reduce((sum, each) => sum + tree.linkCost(each), 0))]);
  }
  if (tree.has(node)) pairs.push(['Nodes behind it', amount(tree.behind[node])], ...measures(tree, node));
  for (const [name, values] of Object.entries(network.traits)) {
    if (values[node] != null) pairs.push([name, typeof values[node] === 'number' ? amount(values[node]) : values[node]]);
  }
  return [
    element('button', { type: 'button', class: 'close', 'aria-label': 'Close', onclick: () => pick(NONE) }, '×'),
    element('h2', {}, network.label(node)),
    element('p', {}, tree.meanings[tree.marker(node)]),
    facts(pairs),
    ...list('path', 'Path to the root', path.length > 1 ? path : []),
    ...list('children', 'Children', tree.children(node)),
  ];
}

/** What the limits count, for a node of the tree. */
function measures(tree, node) {
  const { network } = tree;
  const linked = tree.parent[node] !== NONE;
  const share = (100 * tree.availability[node]).toLocaleString('en-US', { maximumFractionDigits: 6 }) + '%';
  return [
    linked && ['Length of its link', amount(tree.linkLength(node))],
    linked && ['Distance from the root', amount(tree.distance[node])],
    linked && network.links.availabilities && ['Availability', share],
    linked && ['Root', network.label(tree.root[node])],
    ['Links', amount(tree.children(node).length + Number(linked))],
    ['Load', amount(tree.load[node])],
    network.existing.has(tree.link[node]) && ['Its link exists', 'yes'],
    tree.fullNodes[node] && ['At its limit of', tree.fullNodes[node]],
    tree.belowFullLinks.has(node) && ['Its link is full', 'yes'],
  ].filter((pair) => pair);
}

/** The ways in which links and nodes are drawn apart, as far as the tree has them. */
function styleKeys(tree, showsChanges) {
  return [
    tree.network.existing.size && ['existing', 'existing link'],
    tree.network.weighsLoad && tree.heaviest && ['load', 'width: load up to ' + amount(tree.heaviest)],
    showsChanges && tree.added.length && ['added', amount(tree.added.length) + ' added'],
    showsChanges && tree.dropped.length && ['dropped', amount(tree.dropped.length) + ' dropped'],
    tree.belowFullLinks.size && ['full-link', 'link at its limit'],
    Object.keys(tree.fullNodes).length && ['full-node', 'node at its limit'],
  ].filter((key) => key).map(([style, meaning]) => element('span', {}, element('b', { class: style }), meaning));
}

function legend({ tree, layout, showsUnused, showsChanges, colourBy }) {
  const colours = palette(tree, colourBy);
  const present = new Set([...layout.x.keys()].filter((node) => !isNaN(layout.x[node])).map((node) => tree.marker(node)));
  if (!showsUnused) present.delete('unused');
  const entries = Object.entries(tree.meanings).filter(([marker]) => present.has(marker)).map(([marker, meaning]) => {
    const canvas = element('canvas', { width: 32, height: 32 });
    const pen = canvas.getContext('2d');
    pen.scale(2, 2);
    paintMarker(pen, colours, marker, colours.shades[colours.shades.length >> 1], 8, 8, 5);
    return element('span', {}, canvas, meaning);
  });
  const share = 100 / colours.shades.length;
  const bands = colours.shades.map((shade, index) => `${shade} ${index * share}% ${(index + 1) * share}%`);
  const ramp = element('span', {}, colourBy + ' 0', element('i', { style: `background:linear-gradient(90deg,${bands})` }), amount(colours.most));
  const roots = tree.roots.slice(0, MAX_ROOTS_IN_LEGEND).map((root) =>
    element('span', {}, element('b', { style: 'background:' + colours.of(root) }), shortened(tree.network.label(root))));
  return [...(colourBy === 'root' ? roots : tree.height ? [ramp] : []), ...entries, ...styleKeys(tree, showsChanges)];
}
