// Comparing today's values with the release's.

import { readFileSync } from 'node:fs';

export const recordFile = (name) => new URL(name, import.meta.url);
export const readRecord = (name) => JSON.parse(readFileSync(recordFile(name), 'utf8'));

const isObject = (value) => typeof value === 'object' && value !== null;

/** `value` without the fields that `recorded` lacks: a later release may add fields. */
export function heldPart(value, recorded) {
  if (!isObject(value) || !isObject(recorded)) return value;
  if (Array.isArray(value)) return value.map((item, index) => heldPart(item, recorded[index]));
  const held = Object.keys(recorded).filter((field) => field in value);
  // With nothing in common, the whole value says best what went wrong.
  if (held.length === 0 && Object.keys(recorded).length > 0) return value;
  return Object.fromEntries(held.map((field) => [field, heldPart(value[field], recorded[field])]));
}
