// The wasm module, as algotexte.js holds it. algotexte.html replaces this file: see unpacker.js.

import packed from 'inline:xz-wasm';
import { unpack } from './xz.js';

export const wasmBytes = () => unpack(packed);
