// Runs in the preview. The page is replaced in place, so that it stays scrolled to where it was.
const editor = acquireVsCodeApi();
const frame = 'body{max-width:56rem;margin:0 auto;padding:1rem 1rem 3rem;background:var(--pd-background)}';
let shown = {};

addEventListener('message', ({ data }) => {
  if (data.styles !== shown.styles) document.getElementById('styles').textContent = data.styles + frame;
  if (data.html !== shown.html) document.querySelector('main').innerHTML = data.html;
  if (data.page !== shown.page) scrollTo(0, 0);
  shown = data;
});

addEventListener('click', (event) => {
  const link = event.target.closest('a')?.getAttribute('href');
  if (link?.startsWith('file:')) editor.postMessage({ link: link.split('#')[0] });
});

editor.postMessage({});
