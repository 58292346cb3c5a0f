// What the page adds for a network that was made of a map.

/** Whether the node is only a place where streets meet. It gets neither a marker nor a name. */
const isJunction = (network, node) => network.junctions?.[node] === '1';

/** A building without a name or an address goes by its id in OpenStreetMap, which tells a reader nothing. */
const isNameless = (network, node) => Boolean(network.junctions) && /^[wr]\d+$/.test(network.label(node));

/** The count, the length and the cost of the tree's links, by root, kind and status. */
function billOfMaterials(network, lines) {
  if (!lines?.length) return '';
  const byRoot = new Set(lines.map((line) => line.root)).size > 1;
  const sum = (figure) => lines.reduce((total, line) => total + line[figure], 0);
  const total = { count: sum('count'), length: sum('length'), cost: sum('cost') };
  const whole = (value) => amount(total.length < 1000 || total.cost < 1000 ? value : Math.round(value));
  const row = (name, line) => element('tr', {}, [name, amount(line.count), whole(line.length), whole(line.cost)].map((cell) => element('td', {}, cell)));
  const headings = ['Links', 'Count', 'Length' + (network.lengthUnit ? ` (${network.lengthUnit})` : ''), 'Cost'];
  return element('details', { id: 'materials', ...(lines.length <= 8 && { open: '' }) },
      element('summary', {}, 'Bill of materials'),
      element('table', {},
          element('thead', {}, element('tr', {}, headings.map((heading) => element('th', {}, heading)))),
          element('tbody', {}, lines.slice(0, MAX_LISTED).map((line) => row(`${byRoot ? line.root + ': ' : ''}${line.status} ${line.kind}`, line))),
          element('tfoot', {}, row('all', total))),
      omitted(lines.length),
      element('a', { href: 'materials.csv' }, 'materials.csv'));
}
