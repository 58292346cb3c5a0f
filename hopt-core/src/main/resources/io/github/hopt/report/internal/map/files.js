// The shown tree's files. Those that PackedFiles has put into the page need no folder beside it.

const packedFiles = new Map([...document.querySelectorAll('script[data-file]')].map((script) => [script.dataset.file, script]));

function fileLinks(files) {
  const links = files.map(([text, address]) => packedFiles.has(address)
      ? element('button', { type: 'button', class: 'action', onclick: () => save(address) }, text)
      : element('a', { href: address }, text + '*'));
  return files.length === 0 ? [] : [
    element('h3', {}, 'Save this tree'),
    element('div', {}, links),
    element('p', {}, files.every(([, address]) => packedFiles.has(address)) ? ''
        : '* Not in this page, to keep it small. The link needs the folder "trees" beside it.'),
  ];
}

async function save(address) {
  const packed = Uint8Array.from(atob(packedFiles.get(address).textContent), (letter) => letter.charCodeAt(0));
  const content = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
  // Without a type, a browser may take it for text and add ".txt" to the name.
  const href = URL.createObjectURL(await new Response(content, { headers: { 'Content-Type': 'application/octet-stream' } }).blob());
  element('a', { href, download: decodeURIComponent(address.split('/').at(-1)) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
