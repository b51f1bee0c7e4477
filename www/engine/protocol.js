// What the page and the engine say to each other. Types only.

/**
 * How the source is turned into the text that algorithms read.
 * @typedef {object} Reading
 * @property {boolean} raw Keep line ends and accents as they are.
 * @property {boolean} fasta Keep only the sequence of a FASTA file.
 * @property {string[]} folds Differences to ignore: keys of `FOLDS`.
 */

/**
 * What a task can use. Whatever it is given or passes to `own` is freed when its session ends.
 * @typedef {object} Context
 * @property {string | Uint8Array} data The source, after its reading.
 * @property {(unit?: string) => import('#wasm').LoadedText} text The same, loaded. A source of
 *   bytes is always loaded as bytes.
 * @property {(pattern: string) => string} pattern Gives a pattern the same reading.
 * @property {<H extends { free(): void }>(handle: H) => H} own
 */

/**
 * What long work yields between slices: its progress from 0 to 1, perhaps with results so far.
 * @typedef {number | { progress: number, partial: unknown }} Progress
 */

/**
 * A task does the heavy work once. It returns a `summary`, and `queries` that the view can then
 * ask. Either returns plain data, or is a generator that yields progress first.
 * @typedef {(context: Context, input: any) => Opened | Generator<Progress, Opened, void>} Task
 * @typedef {{ summary: unknown, queries?: Record<string, (...args: any[]) => unknown> }} Opened
 */

/**
 * @template T
 * @typedef {T extends Generator<any, infer R, any> ? R : T} Outcome
 */

/**
 * @template {Task} T
 * @typedef {Outcome<ReturnType<T>>['summary']} SummaryOf
 */

/**
 * What the reading did to the text and the pattern, and what it could do.
 * @typedef {{ notes: string[], length?: number, unit?: string }} ReadingReport
 */

/**
 * A task's results, as its view sees them.
 * @template {Task} T
 * @typedef {object} Session
 * @property {Outcome<ReturnType<T>>['summary']} summary
 * @property {ReadingReport} report
 * @property {Ask<NonNullable<Outcome<ReturnType<T>>['queries']>>} ask
 */

/**
 * @template {Record<string, (...args: any[]) => unknown>} Q
 * @typedef {<K extends keyof Q & string>(
 *   query: K, args: Parameters<Q[K]>, onProgress?: OnProgress
 * ) => Promise<Outcome<ReturnType<Q[K]>>>} Ask
 */

/** @typedef {(progress: number, partial?: any) => void} OnProgress */

/**
 * @typedef {{ type: 'open', task: string, source: number, reading: Reading, input: unknown }} Open
 * @typedef {{ type: 'ask', query: string, args: unknown[] }} Query
 * @typedef {{ type: 'start', module: WebAssembly.Module }
 *   | { type: 'source', id: number, data: string | Uint8Array }
 *   | { type: 'forget', id: number }
 *   | { type: 'close', channel: number }
 *   | (Open | Query) & { channel: number, ticket: number }} Request
 * @typedef {{ type: 'ready' } | { type: 'crashed', cause?: string }
 *   | { type: 'progress', ticket: number, progress: number, partial?: unknown }
 *   | { type: 'done', ticket: number, value: unknown }
 *   | { type: 'failed', ticket: number, error: object }} Reply
 */

export {};
