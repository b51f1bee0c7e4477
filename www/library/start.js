// Starts the inlined wasm module at once, so that the library is ready on import.

import { initSync } from '#wasm';
import module from 'inline:wasm';

initSync({ module });
