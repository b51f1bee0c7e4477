// What the bundler inlines. See scripts/lib/bundle.js.

declare module 'inline:wasm' {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
