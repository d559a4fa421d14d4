import { describe, expect, test } from 'vitest';
import type { RepairRecord } from '../../../src-core/fleet/repair-record.ts';
import type { InspectionPlan } from '../../../src-core/inspection/inspection-plan.ts';
import { requirementOf } from '../../../src-main/report/chapters/requirement.ts';
import { readLogo } from '../../../src-main/report/contents/office.ts';
import { readPicture } from '../../../src-main/report/pages/picture.ts';
import { SAMPLE_DETAILS } from '../../../src-main/report/sample.ts';
import { writeDossier, writeWithRecord } from '../../../src-main/report/write-report.ts';
import { refusal } from '../../support/cases.ts';
import { readPdf } from '../../support/pdf.ts';
import { JPEG, png, withOrientation } from '../../support/pictures.ts';
import { attachment, dossierFor } from '../../support/reports.ts';

describe('an issued report', async () => {
  const earlier = {
    id: 'a',
    repairId: 'r',
    number: 1,
    summary: 'First issue',
    programVersion: '0.1.0',
    signatures: [{ name: 'Earlier preparer', role: 'preparer' as const, signedAt: '2020-02-03T10:00:00Z' }],
  };
  const dossier = dossierFor(
    {
      report: { ...SAMPLE_DETAILS, regulations: [{ section: '14 CFR 25.571(b)', amendment: '25-148' }] },
      'loading.limitStress': undefined,
    },
    {
      signer: 'Test preparer',
      acknowledged: 'each',
      change: 'Thicker doubler',
      office: { name: 'Test office', address: 'Hangar 4', logo: readLogo(png()) },
      subject: {
        aircraft: { tailNumber: 'N123AB', make: 'Test make', model: 'T-1', serialNumber: '4711' },
        location: [{ label: 'Station', value: '540' }],
        installation: [{ label: 'Cycles at installation', value: '20,000' }],
        revision: 2,
        history: [earlier],
        attachments: [
          attachment('dent.jpg', 'image/jpeg', JPEG, 'The dent as found'),
          attachment('phone.heic', 'application/octet-stream', Buffer.from('ftypheic')),
          attachment('drawing.dxf', 'application/octet-stream', Buffer.from('abc')),
        ],
      },
    },
  );
  const { pdf: bytes, record } = await writeWithRecord(dossier);
  const pdf = await readPdf(bytes);
  const pageAt = (title: string) => pdf.pages[pdf.bookmarks.find((each) => each.title.includes(title))!.page - 1]!;
  const { threshold, repeat } = dossier.result.inspection;
  const requirement = `Threshold ${threshold!.toLocaleString('en-US')} flights after the repair Repeat interval Every ${repeat!.toLocaleString('en-US')} flights`;

  test('opens with the office, its logo, the number, the revision and the requirement', async () => {
    expect(pdf.pages[0]!.text).toMatch(/^Test office Hangar 4 .*SAMPLE-001 Revision 2 .*N123AB.*4711.*Station: 540/);
    expect(pdf.pages[0]!.text).toContain(requirement);
    expect(await pdf.pages[0]!.countPictures()).toBe(1);
    expect(pdf.text).not.toContain('DRAFT');
  });

  test('records each revision, and the regulations with their amendments', () => {
    expect(pageAt('Revision record').text).toMatch(
      /1 2020-02-03 First issue Earlier preparer .* Thicker doubler Test preparer/,
    );
    expect(pdf.text).toContain('14 CFR 25.571(b) 25-148');
  });

  test('prints photographs, and lists every attachment with its hash', async () => {
    expect(await pdf.pages.find(({ text }) => /Figure \d+\. The dent as found/.test(text))!.countPictures()).toBe(1);
    // The SHA-256 of "abc", from FIPS 180.
    expect(pdf.text).toContain('drawing.dxf ba7816bf8f01cfea414140de5dae2223 b00361a396177a9cb410ff61f20015ad');
    expect(dossier.items.map(({ text }) => text)).toContain(
      'The photograph phone.heic is not printed: it is not a JPEG or PNG picture.',
    );
  });

  test('records that each warning and unsourced default was acknowledged', () => {
    const { warnings, defaults } = dossier.result;
    const listed = dossier.items.map(({ text }) => text).join('\n');
    for (const { message } of warnings) expect(listed).toContain(message);
    for (const { label, display, source } of defaults)
      expect(listed.includes(`${label}: ${display}`)).toBe(source === null);
    expect(listed).toContain('Limit stress: 15 ksi');
    expect(pdf.text).toContain('The preparer, Test preparer, was shown each item below and acknowledged it');
    expect(pdf.text.match(/ Yes /g)!.length).toBeGreaterThanOrEqual(dossier.items.length);
  });

  test('gives the mechanic all that part 26 asks for', () => {
    const [first, last] = record.instructionPages!;
    const text = pdf.pages
      .slice(first - 1, last)
      .map((page) => page.text)
      .join(' ');
    expect(text).toContain(requirement);
    expect(text).toMatch(/^.*Appendix A.*N123AB.*20,000.*SAMPLE-001, revision 2.*Replacement time Replace within/);
    expect(text).toMatch(/Skin: around.*row 1.*eddy current.*Sign-off.*Signature or stamp/);
    for (const wording of Object.values(SAMPLE_DETAILS.instructions!)) expect(text).toContain(wording);
  });

  test('gathers the entries for Form 8110-3 without posing as it', () => {
    const { text } = pageAt('Form 8110-3');
    expect(text).toMatch(/It is not that form.*Test make.*Sample repair station.*25\.571\(b\), amendment 25-148/);
    expect(text).toContain(requirement);
  });
});

/** The cover, and the first page of the task card and of each form's sheet. */
const standingAlone = (pages: { text: string }[]) => [
  pages[0]!,
  ...pages.filter(({ text }) => /^Appendix [ABC]\.(?!.*Appendix D)/.test(text)),
];

test('a draft is marked on every page, and says what it leaves unstated', async () => {
  const { pages, text } = await readPdf(
    await writeDossier(dossierFor({ report: { regulations: [{ section: '25.571' }] } })),
  );
  for (const page of pages) expect(page.text).toMatch(/DRAFT, not signed.* DRAFT$/);
  expect(text).toContain('nobody has acknowledged');
  expect(text).toContain('does not state a report number, the aircraft, the location, or the damage');
  expect(text).toContain('No amendment level is given for 25.571');
});

test('a repair with no safe life gets no inspection to work from, and an alarm on each page that stands alone', async () => {
  const { pages, text } = await readPdf(await writeDossier(dossierFor({ 'loading.limitStress': 42 })));
  const alone = standingAlone(pages);
  for (const page of alone) expect(page.text).toMatch(/Do not return the aircraft to service/);
  for (const page of alone) expect(page.text).toMatch(/critical warning/);
  expect(text).not.toContain('No crack indication');
});

test.each([
  ['swift-lap-splice', /Splice: around every fastener of row 3.*from the outside/i],
  ['bonded-patch', /Inspect the bond/],
])('a further inspection that the figures of %s count on reaches the mechanic', async (name, task) => {
  const { pages } = await readPdf(await writeDossier(dossierFor({ studies: undefined }, {}, name)));
  const [cover, card, ...forms] = standingAlone(pages);
  expect(card!.text).toMatch(/Splice: around.*from the outside|Inspect the bond/);
  for (const { text } of [cover!, ...forms]) expect(text).toMatch(task);
});

describe('the requirement in words', () => {
  const plan = {
    ...dossierFor().result.inspection,
    threshold: 6000,
    repeat: 1500,
    replaceBy: null,
    category: 'B' as const,
    detectable: 3.175,
  };
  const wordsFor = (changes: Partial<InspectionPlan>, repairRecord?: RepairRecord, kind = 'doubler') =>
    Object.fromEntries(
      requirementOf({
        result: { units: 'si', repair: { kind }, warnings: [], sections: [], inspection: { ...plan, ...changes } },
        repairRecord,
      }),
    );

  test('gives hours beside flights, and the detectable size in the units of the case', () => {
    expect(wordsFor({ hours: { threshold: 9000, repeat: 2250 } })).toMatchObject({
      Threshold: '6,000 flights or 9,000 flight hours after the repair, whichever comes first',
      'Repeat interval': 'Every 1,500 flights or 2,250 flight hours, whichever comes first',
      Method: expect.stringContaining('3.175 mm'),
    });
  });

  test('offers no method where none protects the repair, and limits its life in hours too', () => {
    const words = wordsFor({ category: 'C', repeat: null, replaceBy: 6000, hours: { threshold: 9000, repeat: null } });
    expect(words.Method).toMatch(/^None\./);
    expect(words['Replacement time']).toMatch(/^Replace within 6,000 flights or 9,000 flight hours/);
  });

  test("gives the threshold in the aircraft's totals only where every counter is known", () => {
    const hours = { threshold: 9000, repeat: 2250 };
    const totals = (changes: Partial<InspectionPlan>, installation: object) =>
      wordsFor(changes, { installation })['On this aircraft'];
    expect(totals({}, { cycles: 20_000 })).toBe('At 26,000 total flight cycles');
    expect(totals({ hours }, { cycles: 0, hours: 100.9 })).toMatch(
      /^At 6,000 total flight cycles or 9,100 total hours/,
    );
    expect(totals({ hours }, { cycles: 20_000 })).toBeUndefined();
    expect(totals({ unit: 'cycles' }, { cycles: 20_000 })).toBeUndefined();
  });

  test("gives the replacement time in the aircraft's cycles, unless hours limit it too", () => {
    const replacement = (changes: Partial<InspectionPlan>) =>
      wordsFor({ category: 'C', replaceBy: 7000, ...changes }, { installation: { cycles: 20_000 } })[
        'Replacement time'
      ];
    expect(replacement({})).toMatch(/by 27,000 total flight cycles$/);
    expect(replacement({ hours: { threshold: 9000, repeat: 2250 } })).not.toContain('total');
  });

  test("does not hide a time limit or an inspection that the repair's record holds", () => {
    const record = { limit: { months: 6, date: '2030-01-31' }, requirement: { source: 'SRM 53-1', repeatCycles: 400 } };
    expect(wordsFor({}, record)).toMatchObject({
      'Replacement time':
        "The repair's record requires replacement within 6 months of installation, or by 2030-01-31, whichever comes first",
      'Also required': expect.stringMatching(/^SRM 53-1: repeat every 400 cycles/),
    });
    expect(wordsFor({ category: 'C', replaceBy: 900 }, record)['Replacement time']).toMatch(/900 flights.*6 months/);
  });

  test('counts from the crack where nothing is repaired', () => {
    expect(wordsFor({}, {}, 'none').Threshold).toBe('6,000 flights from the assumed initial crack');
  });

  test('never calls a temporary repair unlimited', () => {
    expect(wordsFor({ category: 'C', repeat: null, threshold: null })['Replacement time']).toMatch(/Set a time limit/);
  });

  test('says when no supplemental inspection is needed, and when cycles are not flights', () => {
    expect(wordsFor({ category: 'A' })['Supplemental inspection']).toMatch(/^None is needed/);
    expect(wordsFor({ unit: 'cycles' })).toMatchObject({
      'Repeat interval': 'Every 1,500 load cycles',
      'Load cycles': expect.any(String),
    });
  });
});

describe('pictures', () => {
  test('a photograph taken on its side is measured upright', () => {
    expect(readPicture(JPEG)).toMatchObject({ width: 16, height: 8 });
    expect(readPicture(withOrientation(JPEG, 6))).toMatchObject({ width: 8, height: 16 });
  });

  test.each([
    ['half a JPEG', JPEG.subarray(0, -20)],
    ['half a PNG', png().subarray(0, -20)],
    ['a PNG with a changed byte', Buffer.from(png().with(45, 0))],
    ['a PNG that cannot be decoded', png(30, 10, 9)],
  ])('%s is refused', (_name, bytes) => {
    expect(readPicture(bytes)).toEqual({ problem: 'it is damaged or incomplete' });
  });

  test('a logo of another kind, or too large, is refused', () => {
    expect(refusal(() => readLogo(Buffer.from('<svg/>')))[0]!.message).toMatch(/not a JPEG or PNG/);
    expect(refusal(() => readLogo(Buffer.alloc(3e6)))[0]!.message).toMatch(/at most 2 MB/);
  });
});
