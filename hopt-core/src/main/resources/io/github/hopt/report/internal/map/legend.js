// The key to the colours, markers and lines that the map shows.

const MAX_ROOTS_IN_LEGEND = 8;

/** The ways in which links and nodes are drawn apart, as far as the tree has them. */
function styleKeys(tree, changes) {
  return [
    tree.network.existing.size && ['existing', 'existing link'],
    tree.network.weighsLoad && tree.height && ['load', 'width: load up to ' + amount(tree.network.most.load)],
    changes?.added.length && ['added', amount(changes.added.length) + ' added'],
    changes?.dropped.length && ['dropped', amount(changes.dropped.length) + ' dropped'],
    tree.belowFullLinks.size && ['full-link', 'link at its limit'],
    Object.keys(tree.fullNodes).length && ['full-node', 'node at its limit'],
  ].filter((key) => key).map(([style, meaning]) => element('span', {}, element('b', { class: style }), meaning));
}

function legend({ tree, layout, changes, colourBy }) {
  const colours = palette(tree, colourBy);
  const drawn = new Set([...layout.x.keys()].filter((node) => !isNaN(layout.x[node]) && !isJunction(tree.network, node)).map((node) => tree.marker(node)));
  const entries = Object.entries(tree.meanings).filter(([marker]) => drawn.has(marker)).map(([marker, meaning]) => {
    const canvas = element('canvas', { width: 32, height: 32 });
    const pen = canvas.getContext('2d');
    pen.scale(2, 2);
    paintMarker(pen, colours, marker, colours.shades[colours.shades.length >> 1], 8, 8, 5);
    return element('span', {}, canvas, meaning);
  });
  const share = 100 / colours.shades.length;
  const bands = colours.shades.map((shade, index) => `${shade} ${index * share}% ${(index + 1) * share}%`);
  const ramp = element('span', {}, (colourBy === 'depth' ? 'hops' : colourBy) + ' 0', element('i', { style: `background:linear-gradient(90deg,${bands})` }),
      amount(colours.most, colourBy === 'distance' && tree.network.lengthUnit));
  const roots = tree.roots.slice(0, MAX_ROOTS_IN_LEGEND).map((root) =>
    element('span', {}, element('b', { style: 'background:' + colours.of(root) }), shortened(tree.network.label(root))));
  return [...(colourBy === 'root' ? roots : tree.height ? [ramp] : []), ...entries, ...styleKeys(tree, changes)];
}
