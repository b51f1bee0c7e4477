/** What scripts/lib/pyodide.js writes ahead of this folder's code, in dist/algotexte-python.js. */
declare const packedPython: {
  /** The source of interpreter.worker.js, bundled. */
  worker: string;
  files: import('./interpreter.worker.js').Files;
};
