// The checks that the listings in C go through can fail.

import { expect, test } from '@playwright/test';
import { runAll } from './listings-run.js';

const FAULTS = {
  'unused variable': 'int unused;',
  'detected memory leaks': 'for (int k = 0; k < 9; k++) *(char *)malloc(1) = 0;',
  'heap-buffer-overflow': 'char *bytes = malloc(1); int k = 1; bytes[k] = 0; free(bytes);',
  'signed integer overflow': 'int k = 1 << 30; k += k; return k;',
};

for (const [report, fault] of Object.entries(FAULTS)) {
  test(`a program in C is refused for: ${report}`, () => {
    const program = `#include <stdlib.h>\nint main(void) { ${fault} return 0; }`;
    expect(() => runAll('c', [program])).toThrow(report);
  });
}
