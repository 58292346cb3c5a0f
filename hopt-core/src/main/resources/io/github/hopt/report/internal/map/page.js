// What is chosen on the page, and what each control does to it.

const OSM_CREDIT = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';
const BACKGROUNDS = {
  osm: { address: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png', zoom: 19, credit: OSM_CREDIT },
  topo: {
    address: 'https://tile.opentopomap.org/{z}/{x}/{y}.png', zoom: 17,
    credit: OSM_CREDIT + ', SRTM; style © <a href="https://opentopomap.org">OpenTopoMap</a> (CC-BY-SA)',
  },
};

const sources = [...document.querySelectorAll('script.network')];
const view = new View(byId('map'), { pick, point });
let network;
let limit;
let tree;
let changes;
let onPositions;
let layout;
let chosen = NONE;
let matchesShown = 0;

/** Shows what the address asks for. What it leaves out, or what this page does not have, is as at first. */
function followAddress(hash = location.hash) {
  const asked = new URLSearchParams(hash.slice(1));
  const index = sources[asked.get('network') - 1] ? asked.get('network') - 1 : 0;
  if (!network || index !== byId('network').selectedIndex) openNetwork(index);
  const offered = [...byId('against').options].map((option) => option.value);
  byId('against').value = [asked.get('against'), START, ''].find((value) => offered.includes(value));
  chosen = network.names.indexOf(asked.get('node'));
  const wanted = network.limits.findIndex((each) => each.key === asked.get('limit'));
  chooseLimit(wanted >= 0 ? wanted : Math.max(0, network.limits.findIndex((each) => each.value != null)));
  if (chosen !== NONE) reveal(chosen);
}

/** In place of the last address, so that Back leaves the page. */
function keepInAddress() {
  const against = byId('against').value;
  const state = [
    byId('network').selectedIndex > 0 && ['network', byId('network').selectedIndex + 1],
    ['limit', limit.key],
    (against || limit.start) && ['against', against],
    chosen !== NONE && ['node', network.names[chosen]],
  ];
  try {
    history.replaceState(null, '', '#' + new URLSearchParams(state.filter((pair) => pair)));
  } catch {
    // Shown inside another page, as in a notebook, this one may have no address of its own.
  }
}

function openNetwork(index) {
  byId('network').selectedIndex = index;
  network = new Network(JSON.parse(sources[index].textContent));
  onPositions = network.x ? positionLayout(network) : null;
  byId('title').textContent = network.title;
  byId('question').textContent = network.question;
  byId('extent').textContent = withSeparators(network.extent);
  byId('layout-note').textContent = network.note ?? '';
  byId('query').value = '';
  matchesShown = 0;
  offer('by-depth', onPositions, !onPositions);
  // Across a layout by depth, many unused links would hide the tree.
  offer('show-unused', network.links.areAll, network.links.areAll && (onPositions || network.links.from.length <= 100));
  byId('against').replaceChildren(element('option', { value: '' }, 'nothing'), ...counterparts(network));
  byId('comparison').hidden = byId('against').length < 2;
  byId('colour-by').value = network.limitsLength || network.junctions ? 'distance' : 'depth';
  const charted = network.limits.length > 1 && network.limits.some((each) => each.value != null);
  byId('chart').hidden = !charted;
  byId('chart').replaceChildren(...(charted ? limitChart(network, chooseLimit) : []));
  byId('limits').replaceChildren(limitTable(network, chooseLimit));
  byId('limits-note').textContent = tableNote(network);
}

function offer(id, available, checked) {
  byId(id).parentElement.hidden = !available;
  byId(id).checked = Boolean(checked);
}

function chooseLimit(index) {
  limit = network.limits[index];
  tree = new Tree(network, limit);
  byId('summary').replaceChildren(...summary(network, limit));
  byId('files').replaceChildren(...fileLinks(limit.files ?? []));
  compareTrees();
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

function compareTrees() {
  changes = compare(tree, limit, byId('against').value);
  const hint = byId('against').value === limit.key ? [element('p', {}, 'That is the shown tree. Choose another limit.')] : [];
  byId('changes').replaceChildren(...(changes ? changeSummary(network, changes) : hint));
}

function arrange() {
  const { clientWidth, clientHeight } = byId('map');
  const before = layout;
  const aspect = Math.max(100, clientHeight - 130) / Math.max(100, clientWidth - 170);
  layout = byId('by-depth').checked ? depthLayout(tree, aspect) : onPositions;
  byId('backgrounds').hidden = !layout.degrees;
  render();
  if (layout !== before) setBackground();
  uncover([chosen]);
}

function render() {
  const [showsNames, showsUnused] = ['names', 'unused'].map((name) => byId('show-' + name).checked);
  const scene = { tree, layout, chosen, changes, showsNames, showsUnused, colourBy: byId('colour-by').value };
  byId('legend').replaceChildren(...legend(scene));
  byId('details').hidden = chosen === NONE;
  byId('details').replaceChildren(...(chosen === NONE ? [] : nodeDetails(tree, chosen, scene.colourBy, { pick: walkTo, zoom: zoomTo })));
  listMatches(matchesShown);
  view.show(scene);
  keepInAddress();
}

function pick(node) {
  if (node === chosen) return;
  chosen = node;
  render();
  if (node !== NONE) {
    byId('details').scrollTop = 0;
    byId('details').scrollIntoView();
    uncover([node]);
  }
}

/** Picks a node from a list that is about to go, so the keyboard's focus needs a new home. */
function walkTo(node) {
  pick(node);
  byId(node === NONE ? 'map' : 'details').focus({ preventScroll: true });
  if (node !== NONE) reveal(node);
}

/** The width that the node's panel takes from the map. */
function covered() {
  return getComputedStyle(byId('details')).position === 'fixed' ? byId('details').offsetWidth + 10 : 0;
}

/** Shows the node with its whole path to the root, as near as that allows. */
function reveal(node) {
  const path = tree.has(node) ? tree.path(node) : [node];
  const zoom = view.legibleZoom(node, covered());
  if (zoom > view.map.getZoom() || !path.every(view.seen())) view.bringIntoView(path, covered(), zoom);
  else uncover(path);
}

function zoomTo(node) {
  view.bringIntoView([node], covered(), Math.min(view.map.getMaxZoom(), Math.max(view.map.getZoom() + 1, view.legibleZoom(node, covered()))));
}

/** If the panel hides one of these nodes, makes room for it, and loses nothing that was in view. */
function uncover(nodes) {
  const [inView, free] = [view.seen(), view.seen(covered() + 20)];
  if (covered() && nodes.some((node) => inView(node) && !free(node))) view.bringIntoView([...layout.x.keys()].filter(inView), covered());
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
  if (tree.depth[node] === 0) return 'root';
  return byId('colour-by').value === 'distance' ? 'distance ' + amount(tree.distance[node], network.lengthUnit) : counted(tree.depth[node], 'hop');
}

/** Lists so many matches; none closes the list. */
function listMatches(count) {
  const text = byId('query').value;
  matchesShown = text.trim() ? count : 0;
  const choose = (node) => {
    listMatches(0);
    walkTo(node);
  };
  const extend = () => {
    listMatches(count + MATCHES_AT_A_TIME);
    byId('matches').querySelectorAll('button')[count].focus();
  };
  byId('matches').replaceChildren(...(matchesShown ? [matchList(tree, text, count, { whereabouts, choose, extend })] : []));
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
byId('network').addEventListener('change', (event) => {
  openNetwork(event.target.selectedIndex);
  followAddress('#network=' + (event.target.selectedIndex + 1));
});
byId('against').addEventListener('change', () => {
  compareTrees();
  render();
});
byId('by-depth').addEventListener('change', arrange);
['show-names', 'show-unused', 'colour-by'].forEach((id) => byId(id).addEventListener('change', render));
byId('background').addEventListener('change', setBackground);
byId('tile-address').addEventListener('change', setBackground);
byId('query').addEventListener('input', () => listMatches(MATCHES_AT_A_TIME));
byId('search').addEventListener('submit', (event) => {
  event.preventDefault();
  listMatches(MATCHES_AT_A_TIME);
  byId('matches').querySelector('button')?.click();
});
byId('search').addEventListener('keydown', (event) => {
  const first = byId('matches').querySelector('button');
  const next = event.key === 'ArrowDown' && event.target === byId('query') ? first
      : event.key === 'ArrowUp' && event.target === first ? byId('query') : null;
  if (next) {
    event.preventDefault();
    next.focus();
  }
});
byId('map').addEventListener('pointerdown', () => listMatches(0));
// Before Leaflet, which keeps the keys that it hears to itself.
document.addEventListener('keydown', (event) => {
  if (event.key !== 'Escape') return;
  if (byId('matches').contains(event.target)) byId('query').focus();
  listMatches(0);
  (byId('details').contains(event.target) ? walkTo : pick)(NONE);
}, true);
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', render);
addEventListener('hashchange', () => followAddress());
followAddress();
