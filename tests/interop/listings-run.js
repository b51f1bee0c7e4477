// Runs programs in Python, OCaml and C, and writes values in those languages.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installDebianPackages } from '../../scripts/lib/install.js';
import { which } from '../../scripts/lib/shell.js';

const escaped = (text, base) =>
  [...Buffer.from(text)].map((byte) => `\\${byte.toString(base).padStart(3, '0')}`).join('');
export const ocamlString = (text) => `"${escaped(text, 10)}"`;
export const cString = (text) => `"${escaped(text, 8)}"`;

/** To put after a listing: `list` writes integers as JSON. */
export const OCAML_HELPERS = `
let list numbers = "[" ^ String.concat "," (List.map string_of_int numbers) ^ "]"`;

/** To put after a listing, so that they hide no header that it forgets. */
export const C_HELPERS = `
#include <stdio.h>
#include <string.h>
extern long byte_comparisons;
void print_list(const int numbers[], int n) {
  printf("[");
  for (int k = 0; k < n; k++) printf(k > 0 ? ",%d" : "%d", numbers[k]);
  printf("]");
}
/* What was written to a tmpfile(), which it closes. Valid until the next call. */
const char *contents(FILE *file) {
  static char bytes[1 << 14];
  rewind(file);
  bytes[fread(bytes, 1, sizeof bytes - 1, file)] = 0;
  fclose(file);
  return bytes;
}`;

const C_FLAGS = [
  ...['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Wvla', '-Werror'],
  ...['-fsanitize=address,undefined', '-fno-sanitize-recover=all'],
  // Reports each comparison to a hook, so that a listing is counted untouched.
  '-fsanitize-coverage=trace-cmp',
  // Keeps each program's names to its own file.
  '-fwhole-program',
];

const C_EXPORT = '__attribute__((externally_visible))';

/** Calls each program's `main`, with an empty line after its output. */
const cDriver = (count) => `#include <stdio.h>
${C_EXPORT} long byte_comparisons;
${C_EXPORT} void __sanitizer_cov_trace_cmp1(unsigned char a, unsigned char b) {
  (void)a, (void)b, byte_comparisons++;
}
int main(void) {
${Array.from({ length: count }, (_, k) => `int main_${k}(void); main_${k}(); puts("");`).join('\n')}
}`;

const execute = (command, args, options) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28, ...options });

/** Linking the sanitizers is slow, so the programs make one executable. A leak fails its exit. */
function runC(programs) {
  const cwd = mkdtempSync(join(tmpdir(), 'algotexte-c-'));
  try {
    const renamed = programs.map((source, k) => `#define main ${C_EXPORT} main_${k}\n${source}`);
    const files = [...renamed, cDriver(programs.length)].map((source, k) => {
      writeFileSync(join(cwd, `${k}.c`), `${source}\n`);
      return `${k}.c`;
    });
    execute('gcc', [...C_FLAGS, ...files, '-o', 'all'], { cwd });
    return execute(join(cwd, 'all'), []).trimEnd().split('\n\n');
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const interpret = (command, args) => (programs) =>
  programs.map((input) => execute(command, args, { input }));

const RUNNERS = {
  python: { command: 'python3', packages: ['python3'], run: interpret('python3', ['-']) },
  ocaml: { command: 'ocaml', packages: ['ocaml-interp'], run: interpret('ocaml', ['-stdin']) },
  c: { command: 'gcc', packages: ['gcc', 'libc6-dev'], run: runC },
};

/** What each program prints, one JSON value a line. A program in C ends with `return 0`. */
export function runAll(language, programs) {
  const { command, packages, run } = RUNNERS[language];
  if (!which(command)) installDebianPackages(packages);
  const parse = (line) => JSON.parse(line);
  return run(programs).map((printed) => printed.trim().split('\n').map(parse));
}
