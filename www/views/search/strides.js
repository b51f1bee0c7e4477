// How far one press of the player goes: a comparison, a window or an occurrence.

/** @param {Pick<import('./view.js').SearchView, 'ask' | 'length'>} view */
export function searchStrides({ ask, length }) {
  /** The step that ends window `k`: the one before the next begins. @param {number} k */
  const endOfWindow = async (k) =>
    k < 0 ? 0 : ((await ask('stepsTo', ['windows', k + 1])) ?? length + 1) - 1;
  /** @param {number} k */
  const match = async (k) => (k < 1 ? 0 : ((await ask('stepsTo', ['matches', k])) ?? length));
  /**
   * Goes to the nearest of the steps that `stop` numbers.
   * @param {'windows' | 'matches'} count @param {(k: number) => Promise<number>} stop
   */
  const between =
    (count, stop) => async (/** @type {number} */ from, /** @type {1 | -1} */ direction) => {
      const k = (await ask('frame', [from, 1, 0])).counts[count];
      const here = await stop(k);
      return (here - from) * direction > 0 ? here : stop(k + direction);
    };
  return {
    comparison: (/** @type {number} */ from, /** @type {number} */ direction) => from + direction,
    window: between('windows', endOfWindow),
    match: between('matches', match),
  };
}
