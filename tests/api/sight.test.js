// Whatever part of a staircase is in sight, nothing of it is lost.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inSight, windowsOf } from '../../www/search/sight.js';

const SPAN = 4;
const SHIFTS = [1, 4, 1, 1, 5, 2];

function staircase(count) {
  let window = 0;
  const rows = Array.from({ length: count }, (_, k) => {
    const row = { window, comparisons: 1 + (k % SPAN) };
    window += SHIFTS[k % SHIFTS.length];
    return row;
  });
  return { rows, length: rows.at(-1).window + SPAN };
}

const sum = (rows) => rows.reduce((total, row) => total + row.comparisons, 0);

test('scrolling down shows every row, and the sums stand for the others', () => {
  for (let count = 1; count <= 30; count++) {
    const { rows, length } = staircase(count);
    for (const [columns, lines] of [
      [6, 3],
      [13, 5],
      [13, 40],
      [200, 8],
    ]) {
      const seen = new Set();
      for (let row = 0; row < count; row++) {
        const sight = inSight(windowsOf(rows, SPAN), { length, columns, lines }, { row });
        const { above, below } = sight;
        const end = count - below.windows;
        assert.deepEqual(sight.rows, rows.slice(above.windows, end));
        assert.equal(above.comparisons, sum(rows.slice(0, above.windows)));
        assert.equal(below.comparisons, sum(rows.slice(end)));
        assert.ok(sight.rows.length + (above.windows > 0) + (below.windows > 0) <= lines);
        sight.rows.forEach((shown) => seen.add(shown));
        if (below.windows === 0) break;
      }
      assert.equal(seen.size, count);
    }
  }
});
