// An element as a figure in course notes: its size, its paper, and what it takes from its host.

import { expect, settled, total } from './fixtures.js';
import { ELEMENTS, attributesByTag, coursePage, test as base } from './sharing.js';

const test = base.extend({
  /** Opens a page with a column as wide as MkDocs Material's. */
  notes: async ({ page, site, host }, use) => {
    const script = `<script src="${site}algotexte.js"></script>`;
    const column = (body) => `${script}<main style="width:688px">${body}</main>`;
    await use(async (body) => page.goto(await host({ 'index.html': coursePage(column(body)) })));
  },
});

const tag = (view, attributes = '') => `<algo-${view} ${attributes}></algo-${view}>`;

for (const view of ELEMENTS) {
  test(`${view} is at most 700 px high, and has that height from the start`, async ({
    page,
    notes,
  }) => {
    await notes('');
    for (const lang of ['fr', 'en']) {
      const atOnce = await page.locator('main').evaluate(
        (main, html) => {
          main.innerHTML = html;
          return main.offsetHeight;
        },
        tag(view, `lang="${lang}"`),
      );
      await settled(page);
      await expect(page.locator('progress')).toHaveCount(0, { timeout: 60_000 });
      const height = await page.locator('main').evaluate((main) => main.offsetHeight);
      expect(height, lang).toBeLessThanOrEqual(700);
      expect(height, lang).toBe(atOnce);
    }
  });
}

test('in a narrower column, it has its narrow height before it starts', async ({ page, notes }) => {
  await notes('<div style="height:3000px"></div><aside style="width:620px"></aside>');
  const column = page.locator('aside');
  const unseen = await column.evaluate(async (aside, html) => {
    aside.innerHTML = html;
    await aside.firstChild.updateComplete;
    return aside.offsetHeight;
  }, tag('search'));
  await column.scrollIntoViewIfNeeded();
  await settled(page);
  await expect(page.locator('.narrow')).toHaveCount(1);
  expect(await column.evaluate((aside) => aside.offsetHeight)).toBe(unseen);
});

test('every attribute is a property too, and no other member has its name', async ({
  page,
  notes,
}) => {
  const elements = await attributesByTag(page);
  expect(Object.keys(elements).sort()).toEqual(ELEMENTS.map((view) => `algo-${view}`).sort());
  await notes('');
  const faults = await page.evaluate(
    (elements) =>
      Object.entries(elements).flatMap(([tag, names]) =>
        names.filter((name) => {
          const element = document.createElement(tag);
          const inherited = Object.getPrototypeOf(Object.getPrototypeOf(element));
          element[name] = 12;
          const isWritten = element.getAttribute(name) === '12';
          element.setAttribute(name, 'other');
          return !isWritten || element[name] !== 'other' || (name in inherited && name !== 'lang');
        }),
      ),
    elements,
  );
  expect(faults).toEqual([]);

  await page.locator('main').evaluate((main) => {
    const properties = { text: 'abracadabra', width: 12, code: 'python', step: 5 };
    main.append(Object.assign(document.createElement('algo-lzw'), properties));
  });
  await expect(total(page, 'bits')).toHaveText('108');
  await expect(page.locator('.stage')).toHaveAttribute('data-step', '5');
  await expect(page.locator('.listing')).toContainText('def ');
});

test('no key event of its own reaches the host', async ({ page, notes }) => {
  await notes(`${tag('search')}<script>heard = [];
    for (const type of ['keydown', 'keypress', 'keyup']) addEventListener(type, () => heard.push(type))</script>`);
  await page.locator('#pattern').pressSequentially('mississippi');
  await page.locator('#pattern').fill('gigogne');
  await page.locator('.sentence').click();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('r');
  expect(await page.evaluate(() => window.heard)).toEqual([]);
});

test('it follows the language through shadow roots, and when it changes', async ({
  page,
  notes,
}) => {
  await notes('<div lang="fr"><p></p></div>');
  await page
    .locator('main p')
    .evaluate(
      (host, html) => (host.attachShadow({ mode: 'open' }).innerHTML = html),
      tag('search'),
    );
  await expect(page.getByRole('button', { name: 'À vous' })).toBeVisible();
  await page.locator('main > div').evaluate((div) => (div.lang = 'en'));
  await expect(page.getByRole('button', { name: 'Your turn' })).toBeVisible();
});

test('it settles at every width around that of a phone’s layout', async ({ page, notes }) => {
  await notes(tag('search'));
  await settled(page);
  for (let width = 620; width <= 650; width += 6) {
    await page.locator('main').evaluate((main, px) => (main.style.width = `${px}px`), width);
    await expect(page.locator('.narrow')).toHaveCount(width < 641 ? 1 : 0);
  }
});

test('it keeps its styles in another document', async ({ page, notes }) => {
  await notes(`${tag('search')}<iframe width="688" height="700"></iframe>`);
  await settled(page);
  await page.evaluate(() => frames[0].document.body.append(document.querySelector('algo-search')));
  const frame = page.frameLocator('iframe');
  await frame.getByRole('button', { name: 'Next step' }).click();
  await expect(frame.locator('.stage')).toHaveAttribute('data-step', '1');
  await expect(frame.locator('.sentence')).toHaveCSS('border-left-width', '3px');
});

test('on paper it is a figure on white, even if it was never seen', async ({ page, notes }) => {
  const far = '<div style="height:3000px"></div>';
  await notes(`<style>:root{color-scheme:dark}</style>${far}${tag('huffman', 'text="abaabc"')}
    <details>${tag('search', 'text="abracadabra" pattern="dab" theme="dark"')}</details>`);
  await expect(page.locator('.result[aria-busy=false]')).toHaveCount(2);
  await page.locator('details').evaluate((block) => (block.open = true));
  await page.emulateMedia({ media: 'print' });
  for (const [view, text] of [
    ['huffman', 'abaabc'],
    ['search', 'abracadabra'],
  ]) {
    const element = page.locator(`algo-${view}`);
    await expect(element.locator('.caption')).toContainText(text);
    await expect(element.locator('.picture svg').first()).toBeVisible();
    await expect(element.locator('.counts')).toBeVisible();
    await expect(element.locator('.root')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    await expect(element).toHaveCSS('break-inside', 'avoid');
    await expect(
      element.locator('select, input, textarea, .player').filter({ visible: true }),
    ).toHaveCount(0);
  }
});
