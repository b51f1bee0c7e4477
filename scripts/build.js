// npm run build

import { build } from './lib/project.js';

await build();
