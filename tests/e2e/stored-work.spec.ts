import { fixture, keeping, scattered, tsplibText } from './support/kept.ts';
import { expect, test } from './support/test.ts';

const STORED = JSON.parse(fixture('stored-v1.json'));
const lastRun = (page) => page.evaluate(() => localStorage.getItem('antsee.last-run.v1'));

test.use({ reducedMotion: 'reduce' });

test('a problem, its settings, changes and reference tour survive a reload and a new visit', async ({
  page,
}) => {
  const keep = keeping(page);
  const reference = page.getByRole('region', { name: 'Your tour' });
  await page.goto('./');
  await expect(keep.problem).toContainText('US airports');
  expect(await lastRun(page)).toBeNull();
  await page.goto('./#/watch?seed=7');
  await keep.openFile('towns.tsp', tsplibText('towns', scattered(12)));
  await expect(keep.problem).toContainText('towns');
  await page.goto(`${page.url()}&changes=3:correct&iteration=8`);
  await keep.arrivesAt(8);
  const before = page.url();
  await keep.openFile('mine.tour', `TYPE: TOUR\nDIMENSION: 12\nTOUR_SECTION\n1 2 3 4 5 6 7 8 9 10 11 12 -1`);
  await expect(page).not.toHaveURL(before);
  await expect.poll(() => lastRun(page)).toContain(/stored=\w+/.exec(page.url())[0]);

  await page.reload();
  await keep.arrivesAt(8);
  await expect(reference).toContainText('mine.tour');
  await page.goto('./');
  await expect(keep.problem).toContainText('towns');
  await expect(reference).toContainText('mine.tour');
  await expect(page).toHaveURL(/seed=7&changes=3:correct$/);
  await expect(keep.alert).toHaveCount(0);
});

test('work stored by version 1 opens, and two tabs on it each keep their own', async ({ page, context }) => {
  const keep = keeping(page);
  await keep.store(STORED);
  await page.goto('./');
  await expect(page.getByRole('region', { name: 'Your tour' })).toContainText(/crossed.tour.*180/s);
  await keep.problem.click();
  await expect(page.getByLabel('Open again')).toContainText('Stored square, 4 cities');
  await keep.press('Close');

  const other = await context.newPage();
  await other.goto('./');
  await expect(keeping(other).problem).toContainText('Stored square');
  await keeping(other).openFile('towns.tsp', tsplibText('towns', scattered(12)));
  await expect(keep.notices).toContainText('Each tab keeps its own work');
  await Promise.all([page.reload(), other.reload()]);
  await expect(keep.problem).toContainText('Stored square');
  await expect(keeping(other).problem).toContainText('towns');

  await Promise.all([page, other].map((tab) => tab.goto('./#/edit?draft=m0draft')));
  await expect(keeping(other).output('Cities')).toHaveText('2 cities');
  await keep.press('Add a city');
  await expect(keeping(other).notices).toContainText('also being edited in another tab');
  await keeping(other).press('Remove all');
  await expect
    .poll(async () => Object.keys(await keep.stored()).filter((key) => key.startsWith('draft/')).length)
    .toBe(2);
  await Promise.all([page.reload(), other.reload()]);
  await expect(keep.output('Cities')).toHaveText('3 cities');
  await expect(keeping(other).output('Cities')).toHaveText('0 cities');
  await other.getByText('Earlier edits').click();
  await other.getByRole('link', { name: '3 cities' }).click();
  await expect(keeping(other).output('Cities')).toHaveText('3 cities');
});

test('damaged work is reported and left as it is', async ({ page }) => {
  const keep = keeping(page);
  const work = STORED.indexedDB['work/m0work'];
  const damaged = {
    'work/m0work': { ...work, problem: { ...work.problem, size: 5 } },
    'draft/m0draft': 'junk',
  };
  await keep.store({ ...STORED, indexedDB: damaged });
  await page.goto('./');
  await expect(keep.alert).toContainText(/stored problem is damaged.*8 coordinates where it needs 10/s);
  await expect(keep.story).toContainText('ready to look');
  await page.goto('./#/edit?draft=m0draft');
  await expect(keep.notices).toContainText('stored edits are damaged');
  await expect(keep.output('Cities')).toHaveText('90 cities');
  expect([await keep.stored(), await lastRun(page)]).toEqual([
    damaged,
    STORED.localStorage['antsee.last-run.v1'],
  ]);
});

for (const [state, sabotage] of Object.entries({
  'is full': () => {
    const fail = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
    IDBObjectStore.prototype.put = fail;
    Storage.prototype.setItem = fail;
  },
  'is not available': () => {
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    Object.defineProperties(window, { localStorage: { get }, indexedDB: { get } });
  },
})) {
  test(`when storage ${state} the app works on, and says so`, async ({ page }) => {
    const keep = keeping(page);
    await page.addInitScript(sabotage);
    await page.goto('./');
    await expect(keep.story).toContainText('ready to look');
    await expect(keep.alert).toHaveCount(0);
    await keep.openFile('towns.tsp', tsplibText('towns', scattered(12)));
    await expect(keep.alert).toContainText(`cannot save your work: this browser's storage ${state}`);
    await page.goto(`${page.url()}&iteration=4`);
    await keep.arrivesAt(4);
    await page.goto('./#/edit');
    await keep.picture();
    await keep.press('Add a city');
    await keep.press('Run the ants');
    await expect(keep.problem).toContainText('13 cities');
    await expect(keep.story).toContainText('ready to look');
  });
}
