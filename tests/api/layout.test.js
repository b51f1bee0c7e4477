import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/shell.js';
import { filesUnder } from '../../scripts/lib/stamp.js';
import { unindentTemplates } from '../../scripts/lib/templates.js';

test('an import may only go down the rooms', async () => {
  const eslint = new ESLint({ cwd: root });
  const faults = async (file, target) => {
    const [{ messages }] = await eslint.lintText(`import '${target}';`, {
      filePath: join(root, file),
    });
    return messages.map(({ message }) => message);
  };
  assert.deepEqual(await faults('www/views/lzw/a.js', '../../ui/b.js'), []);
  for (const [file, target, fault] of [
    ['www/engine/a.js', '../views/lzw/b.js', 'engine may not import from views/lzw.'],
    ['www/views/lzw/a.js', '../hash/b.js', 'views/lzw may not import from views/hash.'],
    ['www/views/lzw/a.js', './lzw.worker.js', 'Only worker code may import worker code.'],
    ['www/attic/a.js', '../ui/b.js', 'attic is not among the rooms of eslint.config.js.'],
  ]) {
    assert.deepEqual(await faults(file, target), [fault]);
  }
});

test('an algorithm that was added is named by few files beyond its own', () => {
  const naming = ['src', 'www']
    .flatMap(filesUnder)
    .filter(
      (file) => !/sunday/.test(file) && /sunday/i.test(readFileSync(join(root, file), 'utf8')),
    );
  assert.ok(naming.length > 0 && naming.length <= 5, naming.join());
});

test('no two algorithms give a message the same key', () => {
  const keys = filesUnder('www/algorithms')
    .filter((file) => file.endsWith('/en.json'))
    .flatMap((file) => Object.keys(JSON.parse(readFileSync(join(root, file), 'utf8'))));
  assert.deepEqual(
    keys.filter((key, place) => keys.indexOf(key) !== place),
    [],
  );
});

test('the build unindents markup, and no other string', () => {
  const unindented = unindentTemplates('html`<p>\n    a\n    ${svg`<g>\n  </g>`}\n</p>`');
  assert.equal(unindented, 'html`<p> a ${svg`<g> </g>`} </p>`');
  for (const kept of ['html`<p>${`a\n  b`}</p>`', 'html`<pre>a\n  b</pre>`', '`if x:\n    y`']) {
    assert.equal(unindentTemplates(kept), kept);
  }
});
