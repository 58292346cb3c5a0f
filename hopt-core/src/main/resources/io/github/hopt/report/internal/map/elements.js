// What the panels are built from. Users' text enters the page only as text nodes.

const MAX_LISTED = 500;

const byId = (id) => document.getElementById(id);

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
function amount(value, unit) {
  const digits = Math.abs(value) < 10 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 };
  return value == null ? '' : value.toLocaleString('en-US', digits) + (unit ? ' ' + unit : '');
}

const percent = (fraction) => (fraction > 0 && fraction < 5e-5 ? '<0.01%' : (100 * fraction).toFixed(2) + '%');
const withSeparators = (sentence) => sentence.replace(/\d{4,}/g, (digits) => amount(Number(digits)));
const facts = (pairs) => element('dl', {}, pairs.flatMap(([name, text]) => [element('dt', {}, name), element('dd', {}, text)]));
const counted = (count, noun) => `${amount(count)} ${noun}${count === 1 ? '' : 's'}`;
const capitalised = (words) => words[0].toUpperCase() + words.slice(1);
const omitted = (count) => element('p', {}, count > MAX_LISTED ? `and ${amount(count - MAX_LISTED)} more` : '');

/** A list of buttons that is one stop for Tab, however long it is. The arrows, Home and End move within it. */
function buttonList(id, buttons) {
  buttons.forEach((button, index) => (button.tabIndex = index ? -1 : 0));
  const onkeydown = (event) => {
    const at = buttons.indexOf(event.target);
    const next = buttons[{ ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: buttons.length - 1 }[event.key]];
    if (!next) return;
    event.preventDefault();
    next.focus();
  };
  const onfocusin = (event) => buttons.forEach((button) => (button.tabIndex = button === event.target ? 0 : -1));
  return element('ul', { id, class: 'buttons', onkeydown, onfocusin }, buttons.map((button) => element('li', {}, button)));
}
