// The part of the page that pans and zooms: a Leaflet map with one canvas, and on request a background.

const PICKING_DISTANCE = 16;
// So many nodes around a found one are in view.
const NEIGHBOURHOOD = 60;
const OVER_THE_MAP = '.leaflet-control, #query, #legend, #details';

/** Leaflet moves and stretches the canvas during a gesture, and calls _update after it. */
const TreeCanvas = L.Renderer.extend({
  options: { padding: 0.2 },

  _initContainer() {
    this._container = document.createElement('canvas');
  },

  _destroyContainer() {
    this._container.remove();
  },

  _update() {
    L.Renderer.prototype._update.call(this);
    const [map, canvas, size] = [this._map, this._container, this._bounds.getSize()];
    const corner = this._bounds.min.add(map.getPixelOrigin());
    const density = Math.min(2, devicePixelRatio);
    L.DomUtil.setPosition(canvas, this._bounds.min);
    Object.assign(canvas, { width: size.x * density, height: size.y * density });
    Object.assign(canvas.style, { width: size.x + 'px', height: size.y + 'px' });
    const pen = canvas.getContext('2d');
    pen.scale(density, density);
    const margin = size.subtract(map.getSize()).divideBy(2);
    const frame = map.getContainer().getBoundingClientRect();
    const [x, y] = [margin.x - frame.left, margin.y - frame.top];
    const covered = [...document.querySelectorAll(OVER_THE_MAP)].map((control) => control.getBoundingClientRect())
        .map((box) => [box.left + x, box.top + y, box.right + x, box.bottom + y]);
    this.options.paint(pen, { scale: 2 ** map.getZoom(), left: corner.x, top: corner.y, width: size.x, height: size.y, margin, covered });
  },

  // A move's end follows every reset, and painting once is enough.
  _reset() {},

  /** A zoom that is under way ends with a painting of its own. */
  repaint() {
    if (!this._map._animatingZoom) this._update();
  },
});

class View {
  /** The listener hears pick(node) and point(node, place on the map); the node may be NONE. */
  constructor(container, listener) {
    Object.assign(this, { container, listener });
    container.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && event.target === container) {
        listener.pick(this.nearest(this.map.getSize().divideBy(2), Infinity));
      }
    });
  }

  /** A scene has a tree, a layout, the chosen node and the options of display. The view stays while the layout does. */
  show(scene) {
    const isNew = scene.layout !== this.scene?.layout;
    this.scene = scene;
    if (isNew) this.open();
    else this.canvas.repaint();
  }

  open() {
    const { degrees } = this.scene.layout;
    this.map?.remove();
    this.tiles = null;
    const map = L.map(this.container, {
      crs: degrees ? L.CRS.EPSG3857 : L.CRS.Simple,
      minZoom: -1, maxZoom: degrees ? 22 : 16, zoomSnap: 0, wheelPxPerZoomLevel: 40,
    });
    this.map = map;
    map.attributionControl.setPrefix('Leaflet');
    if (degrees) L.control.scale({ imperial: false, position: 'bottomright' }).addTo(map);
    const whole = element('a', { href: '#', id: 'whole', role: 'button', title: 'Show all', 'aria-label': 'Show all' }, '□');
    map.zoomControl.getContainer().append(whole);
    L.DomEvent.disableClickPropagation(whole).on(whole, 'click', (event) => {
      event.preventDefault();
      this.showAll();
    });
    this.showAll();
    this.canvas = new TreeCanvas({ paint: (pen, view) => new Painter(pen, view, this.scene).paint() }).addTo(map);
    map.on('click', (event) => this.listener.pick(this.nearest(event.containerPoint, PICKING_DISTANCE)));
    map.on('mousemove', (event) => this.listener.point(this.nearest(event.containerPoint, PICKING_DISTANCE), event.containerPoint));
    map.on('mouseout movestart', () => this.listener.point(NONE));
  }

  /** Fits the view to the nodes, clear of the controls. A layout by depth has titles above and names on the right. */
  showAll() {
    const { layout: { x, y, degrees, columns }, tree } = this.scene;
    // Streets may lead far beyond the last site.
    const matters = (_, node) => tree.has(node) || !isJunction(tree.network, node);
    const [[left, right], [top, bottom]] = [x, y].map((along) => extent(along.filter(matters)));
    const side = Math.min(60, this.container.clientWidth / 12);
    this.map.fitBounds([[left, top], [right, bottom]].map((corner) => this.map.unproject(corner, 0)), {
      paddingTopLeft: columns.length ? [Math.max(56, side), 76] : [side, 60],
      paddingBottomRight: [columns.length ? 2 * side : side, byId('legend').offsetHeight + 32],
      maxZoom: degrees ? 18 : 4,
      animate: false,
    });
  }

  /** The part of the map that a panel of this width on the right, the search and the legend leave free. */
  freeArea(covered) {
    const { x, y } = this.map.getSize();
    return L.bounds([Math.min(60, x / 8), 60], [x - covered - Math.min(60, x / 8), y - byId('legend').offsetHeight - 30]);
  }

  /** A test of whether a node is in the present view, less a strip of this width on the right. */
  seen(strip = 0) {
    const { x, y } = this.scene.layout;
    const { min, max } = this.map.getPixelBounds();
    const scale = 2 ** this.map.getZoom();
    return (node) => x[node] * scale >= min.x && x[node] * scale <= max.x - strip && y[node] * scale >= min.y && y[node] * scale <= max.y;
  }

  /** The zoom at which the node's neighbourhood is legible, or the present one if that is closer. */
  legibleZoom(node, covered) {
    const { x, y } = this.scene.layout;
    const distances = x.map((_, other) => Math.hypot(x[other] - x[node], y[other] - y[node])).sort();
    const size = this.freeArea(covered).getSize();
    const legible = Math.log2(Math.min(size.x, size.y) / 2 / distances[NEIGHBOURHOOD]) || -Infinity;
    return Math.min(this.map.getMaxZoom() - 2, Math.max(this.map.getZoom(), legible));
  }

  /** Brings all these nodes into the free area: at this zoom if they fit, and with no more panning than it takes. */
  bringIntoView(nodes, covered, wantedZoom = this.map.getZoom()) {
    const { x, y } = this.scene.layout;
    if (isNaN(x[nodes[0]])) return;
    const [[left, right], [top, bottom]] = [x, y].map((along) => extent(nodes.map((node) => along[node])));
    const free = this.freeArea(covered);
    const fits = Math.log2(Math.min(free.getSize().x / (right - left), free.getSize().y / (bottom - top)));
    const zoom = Math.max(this.map.getMinZoom(), fits < wantedZoom ? fits : wantedZoom);
    const [low, high] = [L.point(left, top), L.point(right, bottom)].map((corner) => corner.multiplyBy(2 ** zoom));
    const origin = zoom === this.map.getZoom() ? this.map.getPixelBounds().min : low.add(high).divideBy(2).subtract(free.getCenter());
    const within = (axis) => Math.max(high[axis] - free.max[axis], Math.min(low[axis] - free.min[axis], origin[axis]));
    const centre = L.point(within('x'), within('y')).add(this.map.getSize().divideBy(2));
    this.map.setView(this.map.unproject(centre, zoom), zoom, { animate: false });
  }

  /** The shown node nearest to a place on the map. One in the tree wins over a slightly nearer one outside. */
  nearest(place, reach) {
    const { layout: { x, y }, tree } = this.scene;
    const target = this.map.project(this.map.containerPointToLatLng(place), 0);
    const scale = 2 ** this.map.getZoom();
    let [best, least] = [NONE, reach];
    for (let node = 0; node < x.length; node++) {
      const distance = Math.sqrt((x[node] - target.x) ** 2 + (y[node] - target.y) ** 2) * scale + (tree.has(node) ? 0 : 3);
      if (distance < least) [best, least] = [node, distance];
    }
    return best;
  }

  /** Takes an address with {z}, {x} and {y}, a credit and a deepest zoom; or null for no background. */
  setBackground(source, onFailure) {
    this.tiles?.remove();
    this.tiles = source && this.scene.layout.degrees
      ? L.tileLayer(source.address, {
        attribution: source.credit, maxNativeZoom: source.zoom, minZoom: -1, minNativeZoom: 0, maxZoom: 22,
        // OpenStreetMap refuses requests without a referrer, which the page's own server may have turned off.
        referrerPolicy: 'strict-origin-when-cross-origin',
      }).on('tileerror', onFailure).addTo(this.map)
      : null;
  }
}
