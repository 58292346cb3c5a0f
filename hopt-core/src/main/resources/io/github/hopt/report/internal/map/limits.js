// The summary of the chosen limit, and the table and the chart of all limits.

const valueHeading = ({ valueName, valueUnit }) => valueName + (valueUnit ? ` (${valueUnit})` : '');

function summary(network, limit) {
  const name = element('span', {}, limit.key === 'none' && network.limits.length === 1 ? '' : 'with ' + limit.phrase);
  if (limit.value == null) {
    return [element('h2', {}, 'No tree ', name), element('p', { class: 'problem' }, limit.message)];
  }
  const proof = limit.optimal ? 'Proven optimal'
      : limit.bound == null ? 'The best found; no bound is known'
      : `Bound ${amount(limit.bound, network.valueUnit)}; gap ${percent(limit.gap)}`;
  return [
    element('h2', {}, `${network.valueName} ${amount(limit.value, network.valueUnit)} `, name),
    element('p', {}, proof),
    element('p', {}, withSeparators(limit.shape)),
    element('p', { class: 'problem' }, limit.message),
    limit.split.length ? facts(limit.split.map(([part, value]) => [part, amount(value, network.costUnit)])) : '',
    limit.start ? element('p', { id: 'start' }, limit.start.summary) : '',
    billOfMaterials(network, limit.materials),
    ...leftOut(limit.leftOut),
  ];
}

/** The sites that the tree does without, each with its reason. */
function leftOut(sites) {
  return sites.length === 0 ? [] : [
    element('details', { id: 'left-out', ...(sites.length <= 10 && { open: '' }) },
        element('summary', { class: 'problem' }, `${amount(sites.length)} ${sites.length === 1 ? 'site is' : 'sites are'} left out`),
        facts(sites.slice(0, MAX_LISTED).map(([, label, reason]) => [label, reason])),
        omitted(sites.length)),
  ];
}

/** One radio button a limit, with what it gains over the one before. */
function limitTable(network, choose) {
  const { limits, maximizes } = network;
  // The same decimals all the way down, so that the figures line up.
  const decimals = extent(limits.map((limit) => amount(limit.value).split('.')[1]?.length ?? 0).map((count) => Math.min(20, count)))[1];
  const aligned = (value) => value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const rows = limits.map((limit, index) => {
    const { gain, doubt } = savingOverTheRowAbove(network, index);
    const radio = element('input', { type: 'radio', name: 'limit', value: limit.key });
    const value = limit.value == null ? 'no tree' : aligned(limit.value);
    radio.setAttribute('aria-label', `${limit.phrase}: ${value}`);
    return element('tr', { onclick: () => choose(index) },
        element('td', {}, radio, limit.label),
        element('td', {}, value),
        element('td', doubt ? { class: 'doubtful', title: doubt } : {}, gain == null ? '' : aligned(gain) + (doubt ? '?' : '')),
        element('td', {}, limit.optimal ? 'optimal' : limit.gap == null ? '' : percent(limit.gap)));
  });
  const headings = [capitalised(network.limitName), valueHeading(network), maximizes ? 'Gains' : 'Saves', 'Gap'];
  return element('table', {},
      element('thead', {}, element('tr', {}, headings.map((heading) => element('th', {}, heading)))),
      element('tbody', {}, rows));
}

function savingOverTheRowAbove(network, index) {
  const [limit, above] = [network.limits[index], network.limits[index - 1]];
  return limit.value == null || above?.value == null ? {} : saving(network, limit, above);
}

/** What the question marks in the table mean; empty without any. */
function tableNote(network) {
  const doubts = new Set(network.limits.map((_, index) => savingOverTheRowAbove(network, index).doubt).filter((doubt) => doubt));
  return doubts.size ? '? ' + [...doubts].join(' ') : '';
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
        shape('title', {}, `${limit.phrase}: ${amount(limit.value, network.valueUnit) || 'no tree'}`)));
  });
  const label = `${network.valueName} and bound against the ${network.limitName}`;
  return [
    element('figcaption', {}, element('i', {}), valueHeading(network), element('i', {}), 'Bound'),
    shape('svg', { viewBox: `0 0 ${right} ${bottom + 41}`, role: 'img', 'aria-label': label }, parts),
  ];
}
