// What is chosen on the page, and what each control does to it.

const MAX_MATCHES = 8;
const OSM_CREDIT = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
const BACKGROUNDS = {
  osm: { address: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png', zoom: 19, credit: OSM_CREDIT },
  topo: {
    address: 'https://tile.opentopomap.org/{z}/{x}/{y}.png', zoom: 17,
    credit: OSM_CREDIT + ', SRTM; style © <a href="https://opentopomap.org">OpenTopoMap</a> (CC-BY-SA)',
  },
};

const byId = (id) => document.getElementById(id);
const sources = [...document.querySelectorAll('script.network')];
const view = new View(byId('map'), { pick, point });
let network;
let tree;
let onPositions;
let layout;
let chosen = NONE;

function openNetwork(index) {
  network = new Network(JSON.parse(sources[index].textContent));
  onPositions = network.x ? positionLayout(network) : null;
  byId('title').textContent = network.title;
  byId('question').textContent = withSeparators(network.question) + network.otherLimits;
  byId('layout-note').textContent = network.note ?? '';
  byId('query').value = '';
  byId('matches').replaceChildren();
  offer('by-depth', onPositions, !onPositions);
  // Across a layout by depth, many unused links would hide the tree.
  offer('show-unused', network.links.areAll, network.links.areAll && (onPositions || network.links.from.length <= 100));
  offer('show-changes', network.limits.some((limit) => limit.start), true);
  byId('colour-by').value = network.limitsLength ? 'distance' : 'depth';
  const charted = network.limits.length > 1 && network.limits.some((limit) => limit.value != null);
  byId('chart').hidden = !charted;
  byId('chart').replaceChildren(...(charted ? limitChart(network, chooseLimit) : []));
  byId('limits').replaceChildren(limitTable(network, chooseLimit));
  byId('limits').style.setProperty('--rows', network.limits.length + 1);
  chosen = NONE;
  chooseLimit(Math.max(0, network.limits.findIndex((limit) => limit.value != null)));
}

function offer(id, available, checked) {
  byId(id).parentElement.hidden = !available;
  byId(id).checked = Boolean(checked);
}

function chooseLimit(index) {
  tree = new Tree(network, network.limits[index]);
  byId('summary').replaceChildren(...summary(network, network.limits[index]));
  for (const selector of ['#limits tbody tr', '#chart .band']) {
    document.querySelectorAll(selector).forEach((each, at) => each.classList.toggle('chosen', at === index));
  }
  const row = document.querySelector('#limits .chosen');
  row.querySelector('input').checked = true;
  const [rows, box] = [byId('limits'), row.getBoundingClientRect()];
  const frame = rows.getBoundingClientRect();
  rows.scrollTop += Math.min(0, box.top - frame.top - box.height) + Math.max(0, box.bottom - frame.bottom);
  arrange();
}

function arrange() {
  const { clientWidth, clientHeight } = byId('map');
  const before = layout;
  const aspect = Math.max(100, clientHeight - 130) / Math.max(100, clientWidth - 170);
  layout = byId('by-depth').checked ? depthLayout(tree, aspect) : onPositions;
  byId('backgrounds').hidden = !layout.degrees;
  render();
  if (layout !== before) setBackground();
}

function render() {
  const [showsNames, showsUnused, showsChanges] = ['names', 'unused', 'changes'].map((name) => byId('show-' + name).checked);
  const scene = { tree, layout, chosen, showsNames, showsUnused, showsChanges, colourBy: byId('colour-by').value };
  byId('legend').replaceChildren(...legend(scene));
  byId('details').hidden = chosen === NONE;
  byId('details').replaceChildren(...(chosen === NONE ? [] : nodeDetails(tree, chosen, walkTo, scene.colourBy)));
  view.show(scene);
}

function pick(node) {
  if (node === chosen) return;
  chosen = node;
  render();
  if (node !== NONE) {
    byId('details').scrollTop = 0;
    byId('details').scrollIntoView();
  }
}

/** Picks a node from a list that is about to go, so the keyboard's focus needs a new home. */
function walkTo(node) {
  pick(node);
  byId(node === NONE ? 'map' : 'details').focus({ preventScroll: true });
  if (node !== NONE) reveal(node);
}

/** Zooms to the node and the nodes around it. */
function reveal(node) {
  const floats = getComputedStyle(byId('details')).position === 'fixed';
  view.approach(node, floats ? byId('details').offsetWidth : 0);
}

function point(node, place) {
  const tip = byId('tip');
  tip.hidden = node === NONE;
  byId('map').classList.toggle('pointing', node !== NONE);
  if (node === NONE) return;
  tip.replaceChildren(network.label(node), ' ', element('small', {}, whereabouts(node)));
  tip.style.left = Math.max(0, Math.min(place.x + 14, byId('map').clientWidth - tip.offsetWidth - 4)) + 'px';
  tip.style.top = Math.min(place.y + 14, byId('map').clientHeight - tip.offsetHeight) + 'px';
}

function whereabouts(node) {
  if (!tree.has(node)) return 'not in the tree';
  return byId('colour-by').value === 'distance' ? 'distance ' + amount(tree.distance[node]) : 'depth ' + tree.depth[node];
}

function search() {
  const text = byId('query').value;
  const found = network.find(text);
  const buttons = found.slice(0, MAX_MATCHES).map((node) =>
    element('button', { type: 'button', onclick: () => { byId('matches').replaceChildren(); walkTo(node); } },
        element('span', {}, network.label(node)), element('small', {}, whereabouts(node))));
  const rest = found.length > MAX_MATCHES ? `and ${amount(found.length - MAX_MATCHES)} more`
      : found.length === 0 && text.trim() ? 'No node has this name.' : '';
  byId('matches').replaceChildren(...buttons, ...(rest ? [element('p', { role: 'status' }, rest)] : []));
}

/** Nothing is fetched before the user chooses a background. */
function setBackground() {
  const choice = byId('background').value;
  const address = byId('tile-address').value.trim();
  const say = (text) => (byId('background-note').textContent = text);
  const fields = (address.match(/\{.*?\}/g) ?? []).sort().join('');
  const own = /^https?:\/\//.test(address) && fields === '{x}{y}{z}' ? { address, zoom: 19 } : null;
  byId('tile-address').hidden = choice !== 'own';
  say(choice === 'own' && !own ? 'Give an address with {z}, {x} and {y}, and press Enter.'
      : choice === 'osm' && location.protocol === 'file:' ? 'OpenStreetMap may refuse a page that was opened as a file. If so, choose another.'
      : choice ? 'The server learns which area you look at.' : '');
  view.setBackground(choice === 'own' ? own : BACKGROUNDS[choice], () => say('Some tiles did not come. Are you offline?'));
}

byId('network').hidden = sources.length < 2;
byId('network').append(...sources.map((source) => element('option', {}, source.dataset.name)));
byId('network').addEventListener('change', (event) => openNetwork(event.target.selectedIndex));
byId('by-depth').addEventListener('change', arrange);
['show-names', 'show-unused', 'show-changes', 'colour-by'].forEach((id) => byId(id).addEventListener('change', render));
byId('background').addEventListener('change', setBackground);
byId('tile-address').addEventListener('change', setBackground);
byId('query').addEventListener('input', search);
byId('search').addEventListener('submit', (event) => {
  event.preventDefault();
  search();
  byId('matches').querySelector('button')?.click();
});
byId('search').addEventListener('keydown', (event) => {
  const stops = [byId('query'), ...byId('matches').querySelectorAll('button')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  }
});
byId('map').addEventListener('pointerdown', () => byId('matches').replaceChildren());
// Before Leaflet, which keeps the keys that it hears to itself.
document.addEventListener('keydown', (event) => {
  if (event.key !== 'Escape') return;
  if (byId('matches').contains(event.target)) byId('query').focus();
  byId('matches').replaceChildren();
  (byId('details').contains(event.target) ? walkTo : pick)(NONE);
}, true);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', render);
openNetwork(0);
