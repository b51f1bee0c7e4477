// npm start

import { join } from 'node:path';
import { build } from './lib/project.js';
import { root } from './lib/shell.js';

await build();
const { serve } = await import('./lib/serve.js');
const dist = join(root, 'dist');
const port = Number(process.env.PORT) || 8080;
const { url } = await serve(dist, { port }).catch(() => serve(dist));
console.log(`Algotexte is at ${url} (Ctrl+C stops it)`);
