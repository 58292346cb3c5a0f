// Finds nodes by name or key, however the name is typed on a plain keyboard.

const MATCHES_AT_A_TIME = 100;
// Letters that Unicode does not split into a plain one and an accent.
const PLAIN_LETTERS = { ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ß: 'ss', æ: 'ae', œ: 'oe', ı: 'i', ħ: 'h', ŧ: 't', ŋ: 'n', ə: 'e', ς: 'σ' };
const SPELT_OUT = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' };

const respelt = (text, letters) => text.replace(/[^\0-\x7f]/g, (letter) => letters[letter] ?? letter);
const lowered = (text) => text.normalize('NFC').toLowerCase();
const folded = (text) => respelt(text.normalize('NFKD').toLowerCase(), PLAIN_LETTERS).replace(/[\p{M}\p{P}\p{Z}\p{Lm}]/gu, '');

class NodeSearch {
  constructor(network) {
    this.namesakes = new Map();
    this.spellings = network.names.map((key, node) => {
      const label = lowered(network.label(node));
      this.namesakes.set(label, (this.namesakes.get(label) ?? 0) + 1);
      const exact = [label, lowered(key)];
      return { exact, loose: [...new Set([...exact, respelt(label, SPELT_OUT)])].map(folded) };
    });
  }

  /** Whole matches, then starts, then the rest. In each, the spelling as typed comes first. */
  find(text) {
    const exact = lowered(text.trim());
    const loose = folded(exact);
    const rank = (texts, wanted) => !wanted || !texts.some((each) => each.includes(wanted)) ? Infinity
        : texts.includes(wanted) ? 0 : texts.some((each) => each.startsWith(wanted)) ? 2 : 4;
    const ranks = Array.from({ length: 6 }, () => []);
    this.spellings.forEach((own, node) => ranks[Math.min(rank(own.exact, exact), rank(own.loose, loose) + 1)]?.push(node));
    return ranks.flat();
  }

  hasNamesake(node) {
    return this.namesakes.get(this.spellings[node].exact[0]) > 1;
  }
}

/** The first so many matches, each with where it is in the tree. Equal names show their key and their parent. */
function matchList(tree, text, count, { whereabouts, choose, extend }) {
  const { network } = tree;
  network.search ??= new NodeSearch(network);
  const found = network.search.find(text);
  const apart = (node) => `key ${network.names[node]}` + (tree.parent[node] === NONE ? '' : `, behind ${network.label(tree.parent[node])}`);
  const buttons = found.slice(0, count).map((node) => element('button', { type: 'button', onclick: () => choose(node) },
      element('span', {}, network.label(node), network.search.hasNamesake(node) && element('small', {}, apart(node))),
      element('small', {}, whereabouts(node))));
  if (found.length > count) {
    buttons.push(element('button', { type: 'button', class: 'action', onclick: extend }, `Show more of the ${amount(found.length)} matches`));
  }
  return found.length ? buttonList('found', buttons) : element('p', { role: 'status' }, 'No node has this name.');
}
