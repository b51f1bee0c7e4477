// What the bundler inlines. See scripts/lib/bundle.js.

declare module 'inline:wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module 'inline:deflated-wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
declare module 'inline:worker' {
  const source: string;
  export default source;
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
declare module '*.ml' {
  const text: string;
  export default text;
}

/** The function that the whole of dist/algotexte.js is: its source is the page to save. */
declare function algotexteProgram(): void;
