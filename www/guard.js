// Runs ahead of elements.js, and decides whether it runs at all.

import index from './pages/index.html';

/** Each test is of something that came with the oldest version in the browserslist. */
function isRecentEnough() {
  const isSafari16_4 = 'CompressionStream' in self;
  const isChrome109 = CSS.supports('height', '1lh');
  const isFirefox115 = 'with' in Array.prototype;
  return isSafari16_4 && (isChrome109 || isFirefox115);
}

/** Gives every element what the playground holds for a browser that cannot even read the script. */
function apologise() {
  const [, message] = index.split(/<\/?algo-playground>/);
  document.querySelectorAll('*').forEach((element) => {
    if (element.localName.startsWith('algo-')) element.innerHTML = message;
  });
}

export function canStart() {
  // A site generator also imports its pages' scripts on the server.
  if (typeof document === 'undefined' || typeof CSS === 'undefined') return false;
  if (isRecentEnough()) return true;
  apologise();
  document.addEventListener('DOMContentLoaded', apologise);
  return false;
}
