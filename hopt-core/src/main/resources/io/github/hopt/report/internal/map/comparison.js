// The shown tree against another limit's tree, or against the start.

const START = 'start';

/** By how much one limit's tree is better than another's, and why that may say nothing about the limits. */
function saving(network, limit, other) {
  const gain = (network.maximizes ? -1 : 1) * tidyDifference(other.value, limit.value);
  const gap = ({ optimal, value, bound }) => (optimal ? 0 : bound == null ? Infinity : Math.abs(value - bound));
  const sites = ({ leftOut }) => JSON.stringify(leftOut.map(([node, label]) => [node, label]));
  const gaps = gap(limit) + gap(other);
  const doubt = sites(limit) !== sites(other) ? 'The two trees leave out different sites.'
      : gaps === Infinity ? 'Without a bound, the difference is not certain.'
      : gaps > 0 && Math.abs(gain) <= gaps ? 'The difference is within the gaps, so it is not certain.' : '';
  return { gain, doubt };
}

/** The start is a design as it stands. A better search can only add to what a tree saves on it. */
function savingOnTheStart(network, limit) {
  const { gain, doubt } = saving(network, limit, { ...limit, value: limit.start.value, optimal: true });
  return { gain, doubt: gain > 0 ? '' : doubt };
}

/** Sums of the same costs in another order differ in their last digits. */
function tidyDifference(one, other) {
  return Math.abs(one - other) <= 1e-12 * Math.abs(one) ? 0 : one - other;
}

/** What a tree can be compared with, as options. */
function counterparts(network) {
  const withTree = network.limits.filter((limit) => limit.value != null);
  return [
    withTree.some((limit) => limit.start) && element('option', { value: START }, 'the start'),
    ...(withTree.length > 1 ? withTree : []).map((limit) => element('option', { value: limit.key }, limit.phrase)),
  ].filter((option) => option);
}

/** The links that the tree adds and drops, and what it saves; null if there is nothing to compare. */
function compare(tree, limit, against) {
  const { network } = tree;
  const other = network.limits.find((each) => each.key === against);
  if (limit.value == null || other === limit || !(against === START ? limit.start : other)) return null;
  const before = new Set(other ? linkCodes(other).map((code) => code >> 1) : limit.start.links);
  return {
    name: other ? 'the tree with ' + other.phrase : 'the start',
    added: tree.nodes.map((node) => tree.link[node]).filter((link) => link !== NONE && !before.has(link)),
    dropped: [...before].filter((link) => !tree.used[link]),
    ...(other ? saving(network, limit, other) : savingOnTheStart(network, limit)),
  };
}

function changeSummary(network, { name, added, dropped, gain, doubt }) {
  const verb = gain < 0 ? (network.maximizes ? 'loses' : 'adds') : network.maximizes ? 'gains' : 'saves';
  const effect = gain === 0 ? 'is as good' : `${verb} ${amount(Math.abs(gain), network.valueUnit)}`;
  const { from, to } = network.links;
  const rows = [...added.map((link) => [link, 'added']), ...dropped.map((link) => [link, 'dropped'])];
  const ends = (link) => network.label(from[link]) + (network.directed ? ' → ' : ' – ') + network.label(to[link]);
  return [
    element('p', {}, `Against ${name}, this one ${effect}. `, element('span', { class: 'problem' }, doubt)),
    rows.length === 0 ? element('p', {}, 'The links are the same.') : element('details', {},
        element('summary', {}, `${counted(added.length, 'link')} added, ${amount(dropped.length)} dropped`),
        facts(rows.slice(0, MAX_LISTED).map(([link, change]) => [ends(link), change])), omitted(rows.length)),
  ];
}
