// Where nodes lie: x and y in pixels at Leaflet's zoom 0, with y downwards, and NaN for a node that is not shown.

const WORLD = 256;

function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return low <= high ? [low, high] : [0, 0];
}

/** Web Mercator, as background maps use it. A network across the date line stays in one piece. */
function globeProjection(network) {
  const span = ([low, high]) => high - low;
  const eastwards = (longitude) => (longitude < 0 ? longitude + 360 : longitude);
  const wraps = span(extent(network.x.map(eastwards))) < span(extent(network.x)) - 1e-6;
  return (x, y) => L.CRS.EPSG3857.latLngToPoint(L.latLng(y, wraps ? eastwards(x) : x), 0);
}

function planeProjection(network) {
  const [[left, right], [bottom, top]] = [extent(network.x), extent(network.y)];
  // Halved, so that the difference of two coordinates cannot overflow.
  const side = Math.max(right / 2 - left / 2, top / 2 - bottom / 2) || 1;
  return (x, y) => ({ x: ((x / 2 - left / 2) / side) * WORLD, y: ((top / 2 - y / 2) / side) * WORLD });
}

function blankLayout(network) {
  const nowhere = () => new Float64Array(network.size).fill(NaN);
  return { x: nowhere(), y: nowhere(), courses: new Map(), columns: [], degrees: false };
}

function positionLayout(network) {
  const layout = { ...blankLayout(network), degrees: network.degrees };
  const project = network.degrees ? globeProjection(network) : planeProjection(network);
  for (let node = 0; node < network.size; node++) {
    if (network.isPlaced(node)) ({ x: layout.x[node], y: layout.y[node] } = project(network.x[node], network.y[node]));
  }
  for (const [link, points] of Object.entries(network.links.courses)) {
    layout.courses.set(Number(link), points.map(([x, y]) => project(x, y)));
  }
  return layout;
}

/** A column a depth and a row a leaf, stretched to a view's height over its width. The nodes outside the tree come last. */
function depthLayout(tree, aspect) {
  const layout = blankLayout(tree.network);
  const { x, y } = layout;
  let rows = 0;
  for (const node of tree.nodes) {
    x[node] = tree.depth[node];
    if (tree.behind[node] === 0) y[node] = rows++;
  }
  for (const node of [...tree.nodes].reverse()) {
    const children = tree.children(node);
    if (children.length) y[node] = (y[children[0]] + y[children.at(-1)]) / 2;
  }
  const titles = tree.nodes.length ? Array.from({ length: tree.height + 1 }, (_, depth) => String(depth)) : [];
  const outside = [[], []];
  x.forEach((_, node) => tree.has(node) || outside[Number(tree.marker(node).startsWith('unused'))].push(node));
  outside.forEach((nodes, unused) => {
    nodes.forEach((node, index) => {
      x[node] = titles.length;
      y[node] = ((index + 0.5) / nodes.length) * Math.max(1, rows) - 0.5;
    });
    if (nodes.length) titles.push(tree.nodes.length === 0 ? '' : unused ? 'not used' : 'left out');
  });
  const columnWidth = WORLD / Math.max(1, titles.length - 1);
  const rowHeight = Math.min((WORLD * aspect) / Math.max(1, rows), columnWidth * Math.max(1, outside[0].length, outside[1].length) / 2);
  layout.x = x.map((column) => column * columnWidth);
  layout.y = y.map((row) => row * rowHeight);
  layout.columns = titles.map((title, column) => ({ title, x: column * columnWidth }));
  return layout;
}
