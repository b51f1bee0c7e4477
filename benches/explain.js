// Explaining a count on a long text: every variant and slip, beside one counted search.

import assert from 'node:assert/strict';
import { inputs, printTable, race, shippedLibrary } from './measure.js';

const { explain, search } = await shippedLibrary();
const [{ name, files }] = inputs();
const text = files[0].toString('utf8');
/** Short patterns with a repeated symbol cost most: their tables can be got wrong, and shift little. */
const PATTERNS = ['e', 'ss', 'elle', 'Julien', 'Julien tremblait'];

printTable(
  [`Explain, on the ${name}`, 'A count', 'In searches', 'A count that nothing gives'],
  PATTERNS.map((pattern) => {
    const { comparisons } = search(text, pattern, { algorithm: 'boyer-moore' });
    const found = explain(text, pattern, { comparisons });
    assert.ok(found.some(({ options, slip }) => options.algorithm === 'boyer-moore' && !slip));
    const [count, hopeless, one] = race(
      [
        () => explain(text, pattern, { comparisons }),
        // No run is cut short for having passed this one.
        () => explain(text, pattern, { comparisons: 10 * text.length }),
        () => search(text, pattern),
      ],
      3,
    );
    const [a, b] = [count, hopeless].map((time) => `${Math.round(time)} ms`);
    return [`\`${pattern}\``, a, Math.round(count / one), b];
  }),
);
