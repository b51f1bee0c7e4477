// What the bundler inlines. See scripts/lib/bundle.js.

declare module 'inline:xz-wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module 'inline:engine' {
  /** A function that needs nothing outside itself, so that its source can be a worker's. */
  export default function createEngine(): typeof import('./worker.js');
}
declare module '*.css' {
  const text: string;
  export default text;
}
declare module '*.html' {
  const text: string;
  export default text;
}
declare module '*.txt' {
  const text: string;
  export default text;
}
declare module '*.py' {
  const text: string;
  export default text;
}
declare module '*.c' {
  const text: string;
  export default text;
}
declare module '*.ml' {
  const text: string;
  export default text;
}

/** The function that the whole of dist/algotexte.js is: its source is the page to save. */
declare function algotexteProgram(): void;

/** Set by `algotexte/elements`, for pages whose bundler may have rewritten our functions. */
declare var algotexteSources: { engine: string; program(): Promise<string> } | undefined;

/** The address of algotexte-python.js, when a notebook's output has brought it. */
declare var algotextePython: string | undefined;
