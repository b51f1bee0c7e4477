import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readAnswer } from '../../www/views/search/answer/typed.js';

test('an answer is read as students write it', () => {
  const table = { keys: ['A', 'C'], list: [2, 1] };
  const withOther = { keys: ['A', 'C', null], list: [2, 1, 4] };
  for (const [expected, ...spellings] of [
    [undefined, '', '  '],
    [{ count: 14 }, '14', ' 14 comparaisons', '14 / '],
    [{ count: 1234567 }, '1234567', '1 234 567', '1,234,567', '1\u202f234\u202f567'],
    [{ list: [0] }, '[0]'],
    [{ list: [0, 4, 5] }, '0 4 5', '0,4,5', '[|0; 4; 5|]', '0 → 4 → 5', 'i = 0, i = 4, i = 5'],
    [{ list: [0, 4, 5] }, '0->4->5', '0-4-5', 'fenêtres : 0, 4 et 5', '0/4/5', ' / 0 4 5'],
    [{ list: [0, 100, 200] }, '0 100 200'],
    [{ list: [-1, 0, -1] }, '−1 0 -1', 'f = [-1, 0, -1]', 'f[0] = -1, f[1] = 0, f[2] = -1'],
    [{ count: 14, list: [0, 4] }, '14 / 0 4', '14 / [0, 4]'],
    [{ count: 14, list: [0] }, '14 / 0'],
    [table, 'A:2 C:1', "d = {'A': 2, 'C': 1}", 'd[A] = 2, d[C] = 1', 'A C 2 1', 'A2 C1'],
    [withOther, 'A:2 C:1 autre:4', 'A=2; C=1; *=4', 'A C 2 1 4'],
    [{ keys: ['1', ' '], list: [2, 1] }, "1: 2, ' ': 1"],
    [{ fault: 'no-number' }, 'fourteen'],
    [{ fault: 'not-whole' }, '1.5', '0 99999999999', '14 / 0 -1'],
    [{ fault: 'unpaired' }, 'A C G 1'],
  ]) {
    for (const typed of spellings) assert.deepEqual(readAnswer(typed), expected, typed);
  }
});
