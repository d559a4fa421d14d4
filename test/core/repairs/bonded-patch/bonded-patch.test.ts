import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse, runStudy } from '../../../../src-core/analyse.ts';
import { caseInUnits } from '../../../../src-core/case/schema.ts';
import { BOND_PRESETS } from '../../../../src-core/repairs/bonded-patch/model/presets.ts';
import { isArithmetic, worksOut } from '../../../support/calculator.ts';
import { example, expectWithin, refusal } from '../../../support/cases.ts';
import '../../../support/seed.ts';

/** Round numbers: S = 1, ℓ = 0.25 in, and 5 ksi in the plate under a patch across the whole width. */
const STRIP = {
  repair: {
    kind: 'bonded-patch',
    geometry: 'center',
    thickness: 0.1,
    width: 10,
    support: 'supported',
    patch: { modulus: 25_000, plyThickness: 0.005, plies: 8, width: 10, overlap: 2, allowableStrain: 0.004 },
    adhesive: { thickness: 0.01, shearModulus: 80, shearStrength: 5 },
    cure: { temperature: 70, serviceTemperature: 70 },
  },
  'material.modulus': 10_000,
  'loading.limitStress': 10,
  studies: undefined,
};
const strip = (changes = {}): any => analyse(example('bonded-patch', { ...STRIP, ...changes }));
const skin = (changes = {}): any => analyse(example('bonded-patch', changes));
const wang = (changes = {}): any => analyse(example('wang-patch', changes));
const CABIN = { kind: 'pressure', differential: 7.8, radius: 74, direction: 'hoop', limitStress: 20 };
const messages = ({ warnings }: any, level?: string) =>
  warnings.flatMap((each: any) => (!level || each.level === level ? [each.message] : [])).join('\n');

describe("Wang's tests", () => {
  const TESTED = { 1: 20_000, 2: 47_500, 4: 66_000 };

  test('his model is unsafe for one ply alone, and says so', () => {
    const lives = wang().repair.plyComparison.map(({ plies, cycles }: any) => cycles / TESTED[plies as 1]);
    expect(lives.map((share: number) => share > 1)).toEqual([true, false, false]);
    expect(messages(wang({ 'repair.patch.plies': 1 }))).toMatch(/0.2144 is low.*disbonded/);
  });

  test("Rose's method with bending is safe for all three", () => {
    const { plyComparison } = wang({ 'repair.method': 'rose', 'repair.patch.width': 51 }).repair;
    expect(plyComparison).toHaveLength(3);
    for (const { plies, cycles } of plyComparison) expect(cycles).toBeLessThan(TESTED[plies as 1]);
  });

  test('the ply counts and the bare plate share one plot', () => {
    const plot = wang()
      .sections.flatMap(({ blocks }: any) => blocks)
      .find(({ title }: any) => title === 'Crack growth');
    const labels = plot.series.map(({ label }: any) => label);
    expect(labels).toEqual(expect.arrayContaining(['Bare plate', '1-ply patch', '2-ply patch', '4-ply patch']));
  });

  test('the example holds the presets', () => {
    const { patch, adhesive } = example('wang-patch').repair;
    expect(patch).toMatchObject(BOND_PRESETS.patch[0]!);
    expect(adhesive).toMatchObject(BOND_PRESETS.adhesive[0]!);
  });
});

describe("Rose's method", () => {
  test('is the default, and runs on the inputs of the paper alone', () => {
    const result = wang({ 'repair.method': undefined });
    expect(result.repair.method).toBe('rose');
    expect(result.life.cycles).toBeLessThan(wang().life.cycles);
    expect(messages(result)).toMatch(/one-sided patch bends the plate/);
    expect(messages(result)).toMatch(/Paris law ignores/);
    expect(result.defaults.map(({ path }: any) => path)).toEqual(
      expect.arrayContaining(['repair.support', 'repair.patch.width', 'repair.cure.temperature']),
    );
  });

  test('a wide, short ellipse attracts no load, and a long, narrow one relieves nothing', () => {
    const ellipse = (width: number, overlap: number) =>
      strip({ 'repair.width': undefined, 'repair.patch.width': width, 'repair.patch.overlap': overlap }).repair;
    expectWithin(ellipse(1e5, 2).plateStressRatio, 0.5, 0.01);
    expectWithin(ellipse(2, 1e5).plateStressRatio, 1, 0.01);
  });

  // Plane-stress finite elements of an ellipse with S = 1 in a strip 10 in wide: the greater of its center and 0.8 A.
  test.each([
    ['center', 3, 1.335, 0.5839, 2],
    ['center', 8, 1.335, 0.5143, 4],
    ['center', 6, 5, 0.5949, 10],
    ['center', 9, 5, 0.5364, 4],
    ['center', 8, 15, 0.5632, 9],
    ['edge', 6, 10, 0.6196, 6],
    ['edge', 8, 10, 0.602, 2],
  ])(
    'over a %s crack, a patch %f in wide with an overlap of %f has at least the stress of finite elements',
    (geometry, width, overlap, expected, percent) => {
      const { plateStressRatio } = strip({
        'repair.geometry': geometry,
        'repair.patch.width': width,
        'repair.patch.overlap': overlap,
      }).repair;
      expect(plateStressRatio).toBeGreaterThanOrEqual(expected);
      expectWithin(plateStressRatio, expected, percent);
    },
  );

  test('cabin pressure stresses the plate along the crack too, and that earns no credit', () => {
    const stress = (changes = {}) => skin({ loading: CABIN, ...changes }).repair.plateStressRatio;
    expect(stress()).toBe(stress({ 'repair.biaxiality': 0.5 }));
    expect(stress()).toBeGreaterThan(stress({ 'repair.biaxiality': 0 }));
    const long = { 'repair.patch.overlap': 3 };
    expect(stress(long)).toBe(stress({ ...long, 'repair.biaxiality': 0 }));
  });

  test('cure stress raises R, leaves ΔK and shortens the life; a hot service earns no credit', () => {
    const [plain, cured] = [strip(), strip({ 'repair.cure.temperature': 250, 'repair.poisson': 0 })];
    expectWithin(cured.repair.initialDeltaK, plain.repair.initialDeltaK, 1e-9);
    expectWithin(cured.repair.initialR, 11.7 / 16.7, 1e-9);
    expect(cured.life.cycles).toBeLessThan(plain.life.cycles);
    expect(strip({ 'repair.cure.serviceTemperature': 200 }).life.cycles).toBe(plain.life.cycles);
  });

  test('a patch of the plate itself bends as one beam of twice the thickness', () => {
    const twin = { 'repair.patch.modulus': 10_000, 'repair.patch.plies': 20, 'repair.support': 'unsupported' };
    const { repair } = strip({ ...twin, 'repair.adhesive': { thickness: 1e-6, shearModulus: 0.008 } });
    // The load is a quarter of the depth off center: 1 + 6 e / d.
    expectWithin(repair.bendingFactor, 2.5, 0.01);
  });

  test('a stated factor multiplies K, and is refused where nothing bends', () => {
    const stated = { 'repair.support': undefined, 'repair.bendingFactor': 1.3 };
    expectWithin(strip(stated).repair.initialDeltaK, 1.3 * strip().repair.initialDeltaK, 1e-9);
    expect(refusal(() => strip({ ...stated, 'repair.patch.side': 'both' }))[0]!.path).toBe('repair.bendingFactor');
    expect(messages(strip())).toMatch(/unless the plate is held flat/);
  });

  test('two patches act as one on half the plate', () => {
    const both = strip({ 'repair.patch.side': 'both', 'repair.thickness': 0.2, 'repair.support': undefined });
    expectWithin(both.life.cycles, strip().life.cycles, 1e-9);
  });
});

describe('the hinge under a patch on one side', () => {
  const oneSided = (thickness: number, plies: number, overlap: number, disbond: number, changes = {}): any =>
    skin({
      'repair.support': 'unsupported',
      'repair.thickness': thickness,
      'repair.disbond': disbond,
      'repair.patch.plies': plies,
      'repair.patch.width': 12,
      'repair.patch.overlap': overlap,
      'repair.cure.temperature': 70,
      ...changes,
    });

  // Finite elements of two stress-stiffened beams with shear and peel springs, pinned at the ends of the patch. K is from
  // the energy that the crack releases. The adhesive's shear and the patch's strain are their peaks at 18 ksi.
  test.each([
    [0.063, 2, 1.5, 0, 14, 15.7, 6.045, 0.01259],
    [0.063, 5, 2, 0, 4, 4.579, 4.382, 0.006483],
    [0.125, 4, 3, 0, 8, 13.53, 8.459, 0.01324],
    [0.125, 10, 4, 0, 4, 5.383, 6.122, 0.006549],
    [0.25, 8, 4, 0, 4, 12.78, 13.68, 0.01623],
    [0.25, 19, 6, 0, 4, 7.515, 10.25, 0.008108],
    [0.25, 19, 6, 0, 12, 16.79, 10.25, 0.008108],
    [0.25, 19, 6, 0.5, 4, 11.98, 6.125, 0.003727],
    [0.5, 38, 8, 0, 4, 10.42, 18.39, 0.01035],
  ])(
    '%f in, %i plies, overlap %f, disbond %f, at %f ksi',
    (thickness, plies, overlap, disbond, max, k, shear, strain) => {
      const { limitingK, margins } = oneSided(thickness, plies, overlap, disbond, {
        'loading.max': max,
        'loading.limitStress': 18,
        'repair.ultimateFactor': 1,
      }).repair;
      expectWithin(limitingK, k, 1);
      expect(margins.adhesiveShear).toBeLessThan(5.8 / shear - 1);
      expect(margins.patchStrain).toBeLessThan(0.00815 / (0.99 * strain) - 1);
    },
  );

  test('thin sheet straightens to a K of 7.182 by those elements, but keeps the factor of the beam', () => {
    const { limitingK, bendingFactor, longCrackBendingFactor } = oneSided(0.04, 3, 1.6, 0).repair;
    expect(longCrackBendingFactor).toBe(bendingFactor);
    expect(limitingK).toBeGreaterThan(7.182);
  });

  test('a long crack grows at that K', () => {
    const wide = { 'repair.width': 4000, 'repair.patch.width': 4000, 'crack.initial': 100, 'loading.max': 4 };
    expectWithin(oneSided(0.25, 19, 6, 0, wide).repair.initialDeltaK, 7.515, 1);
  });

  test('one high load in a spectrum does not straighten the plate for the low ones', () => {
    const cycles = [
      { max: 4, min: 0, count: 10_000 },
      { max: 12, min: 0, count: 1 },
    ];
    const { repair } = oneSided(0.25, 19, 6, 0, { loading: { kind: 'flight', cycles } });
    expectWithin(repair.limitingK, 3 * 7.515, 1);
  });

  test.each(['us', 'si'] as const)('its steps work out on a calculator in %s units', (units) => {
    const changes = { loading: { ...CABIN, radius: 120 }, 'repair.support': 'unsupported', 'repair.thickness': 0.125 };
    const steps = analyse(caseInUnits(example('bonded-patch', changes), units))
      .sections.filter(({ title }) => !title.startsWith('Crack growth'))
      .flatMap(({ blocks }) => blocks)
      .flatMap((block) => (block.type === 'step' && isArithmetic(block.substituted) ? block : []));
    const wrong = steps.filter((step) => !worksOut(step));
    expect(steps.map(({ title }) => title)).toContain('Energy released by the crack');
    expect(wrong.map(({ title }) => title)).toEqual([]);
  });
});

describe('the plan', () => {
  // By quadrature of the bare plate: 88,320 cycles from 0.5 in and 59,677 from 0.75 in.
  test('rests on the bare plate, while the life stays that of the patched one', () => {
    const { inspection, life, repair, defaults } = skin({ 'crack.baselineInitial': 0.1 });
    expectWithin(inspection.threshold, 88_320 / 2, 0.01);
    expectWithin(inspection.repeat, 59_677 / 4, 0.01);
    expectWithin(repair.plannedCycles, 88_320, 0.01);
    expect(inspection.repeatGovernedBy).toMatch(/Bare plate, patch lost/);
    expect(life.cycles).toBe(skin({ 'repair.bondCredit': true }).life.cycles);
    expect(defaults.map(({ path }: any) => path)).toContain('repair.bondCredit');
    expect(messages(skin())).toMatch(/life holds only while the patch stays bonded/);
  });

  test('credit for the bond is warned of, with what it gains, and adds a task', () => {
    const result = skin({ 'repair.bondCredit': true });
    expect(result.inspection.threshold).toBe(Math.floor(result.repair.safeCycles / 2));
    expect(messages(result)).toMatch(/rely on the bond.*threshold would be 44,159 flights and the interval 14,919/);
    expect(result.inspection.furtherTasks).toEqual([expect.stringMatching(/Replace the patch.*0.1 in from the crack/)]);
  });

  test('a patch that speeds a short crack is lost at the worst time', () => {
    const result = strip({ 'repair.support': undefined, 'repair.bendingFactor': 3, 'crack.initial': 0.02 });
    const [transition, end, steps] = [0.5 / Math.PI, 5 * (1 - 10 / 43), 20_000];
    const lives = { bare: 0, patched: 0, worst: 0 };
    for (let step = 0; step < steps; step++) {
      const size = 0.02 * (end / 0.02) ** ((step + 0.5) / steps);
      const bare = 10 * Math.sqrt((Math.PI * size) / Math.cos((Math.PI * size) / 10));
      const limit = 10 * Math.sqrt(Math.PI * transition * (1 + transition / (2 * (5 - size))));
      const patched = 1.5 * (bare ** -2.25 + limit ** -2.25) ** (-1 / 2.25);
      const cycles = (k: number) => (((size * Math.log(end / 0.02)) / steps) * (80 - k)) / (4.372e-7 * k ** 2.7229);
      lives.bare += cycles(bare);
      lives.patched += cycles(patched);
      lives.worst += cycles(Math.max(bare, patched));
    }
    expect(lives.worst).toBeLessThan(0.7 * Math.min(lives.bare, lives.patched));
    expectWithin(result.inspection.threshold, lives.worst / 2, 0.01);
  });

  test('under hoop pressure the crack bulges', () => {
    // By quadrature with the handbook's factor.
    const result = skin({ loading: CABIN });
    expectWithin(result.repair.initialBulging, 1.12172, 0.001);
    expectWithin(result.repair.patchLost.criticalCrack, 1.70059, 0.001);
    expectWithin(result.inspection.threshold, 10_740 / 2, 0.05);
    expectWithin(result.inspection.repeat, 4686.9 / 4, 0.1);
    const flat = skin({ loading: CABIN, 'repair.bulging': { model: 'none' } });
    expectWithin(result.repair.initialDeltaK, 1.12172 * flat.repair.initialDeltaK, 0.001);
    expect(messages(flat, 'critical')).toMatch(/bulging is turned off/);
  });

  test('says where bulging was left out', () => {
    expect(messages(skin())).toMatch(/bulging was not included/);
    expect(messages(skin({ loading: CABIN, 'repair.geometry': 'edge' }))).toMatch(/bulging was not included/);
  });

  test("low-frequency eddy current's default size does not hold through a thick patch", () => {
    const repeat = (plies: number, side: string) =>
      skin({
        'repair.thickness': 0.5,
        'repair.patch.plies': plies,
        'repair.patch.overlap': 6,
        inspection: { method: 'lfec', side },
      }).inspection.repeat;
    expect(repeat(37, 'outside')).toBeGreaterThan(0);
    expect(repeat(38, 'outside')).toBeNull();
    expect(repeat(38, 'inside')).toBeGreaterThan(0);
  });
});

test("a preset's source does not vouch for a value that was changed", () => {
  expect(messages(skin()) + messages(wang())).not.toMatch(/does not cover/);
  expect(messages(skin({ 'repair.adhesive.shearModulus': 90 }))).toMatch(/adhesive does not cover its shear modulus/);
});

describe('margins', () => {
  test('by hand: 0.75 kip/in passes through the bond at 15 ksi', () => {
    const { margins, requiredOverlap } = strip().repair;
    expectWithin(margins.adhesiveShear, 5 / 3 - 1, 1e-9);
    expectWithin(margins.patchStrain, 0.004 / 0.0015 - 1, 1e-9);
    expectWithin(requiredOverlap, 0.15 + 1.5, 1e-9);
    expectWithin(margins.overlap, 2 / 1.65 - 1, 1e-9);
    expectWithin(margins.plateStress, 3.3, 1e-9);
  });

  test('five times the yield strain carries three times the elastic load', () => {
    const { margins } = strip({ 'repair.adhesive.allowableShearStrain': (5 * 5) / 80 }).repair;
    expectWithin(margins.adhesiveShear, 15 / 3 - 1, 1e-9);
  });

  test.each([
    [{ 'repair.adhesive.shearStrength': 2.9 }, /Adhesive shear has a negative margin: 3 ksi applied/],
    [{ 'repair.patch.allowableStrain': 0.001 }, /Patch strain has a negative/],
    [{ 'repair.patch.overlap': 1.6 }, /Overlap length.*1.65 in needed, 1.6 in given/],
    [{ 'repair.support': undefined, 'repair.bendingFactor': 5 }, /Plate stress at the patch edge has a negative/],
  ])('%j is a critical finding', (changes, message) => {
    expect(messages(strip(changes), 'critical')).toMatch(message);
  });

  test('a missing allowable is not passed over', () => {
    const result = strip({ 'repair.patch.allowableStrain': undefined, 'repair.adhesive.shearStrength': undefined });
    expect(result.repair.margins).toMatchObject({ adhesiveShear: null, patchStrain: null });
    expect(messages(result)).toMatch(/adhesive shear is not checked[^]*patch strain is not checked/);
  });
});

describe('damage cases', () => {
  test('a disbond of three shear-lag lengths doubles the limiting K', () => {
    expectWithin(strip({ 'repair.disbond': 0.75 }).repair.limitingK, 2 * strip().repair.limitingK, 1e-9);
  });

  test('past the patch the crack grows as in the bare plate', () => {
    const { repair, life } = strip({ 'repair.patch.width': 3 });
    expectWithin(repair.outgrown.size, 1.5 * Math.sqrt(1 - (0.75 / 2) ** 2), 1e-9);
    const bare = { kind: 'none', geometry: 'center', thickness: 0.1, width: 10 };
    const rest = strip({ repair: bare, 'crack.initial': repair.outgrown.size });
    expectWithin(life.cycles - repair.outgrown.cycles, rest.life.cycles, 1e-3);
  });

  test('a bond too short to bridge the crack earns nothing', () => {
    const result = strip({ 'repair.patch.overlap': 0.7 });
    expectWithin(result.lifeRatio, 1, 1e-9);
    expect(messages(result, 'critical')).toMatch(/earns no credit/);
  });

  test('credit for the bond stops at the size that is critical with the patch lost, unless that is waived', () => {
    const [planned, trusting] = [strip({ 'repair.bondCredit': true }), strip({ 'repair.failSafe': false })];
    expectWithin(planned.repair.patchLost.residualStrength, 43 * 0.9, 1e-9);
    expectWithin(planned.repair.patchLost.criticalCrack, 5 * (1 - 10 / 43), 1e-6);
    expect(planned.inspection.threshold).toBe(Math.floor(planned.repair.patchLost.cycles / 2));
    expect(trusting.inspection.threshold).toBe(Math.floor(trusting.life.cycles / 2));
    expect(messages(trusting, 'critical')).toMatch(/rely on the bond for limit load/);
  });

  test('a crack that only the patch holds has no threshold', () => {
    const result = strip({ 'crack.initial': 4 });
    expect(result.life.finding).toBe('grows');
    expect(result.inspection).toMatchObject({ threshold: 0, repeat: null, category: null });
    expect(messages(result, 'critical')).toMatch(/rests on the bond alone/);
  });

  test('an edge crack warns of a hinge in the bare ligament', () => {
    const edge = { 'repair.geometry': 'edge', 'material.toughness': 500, 'loading.limitStress': 21.5 };
    expect(messages(strip(edge))).toMatch(/with the patch lost, its ligament then yields at 2.753 in/);
  });

  test('the patch hides the crack from its own side', () => {
    const found = ({ inspection }: any, method: string, side: string) =>
      inspection.methods.find((each: any) => each.method === method && each.side === side).detectableCrack;
    expect(found(skin(), 'hfec', 'outside')).toBe(1.75 + 0.125);
    expect(found(skin(), 'hfec', 'inside')).toBe(0.5);
    expect(found(skin(), 'lfec', 'outside')).toBe(0.75);
    expect(found(strip({ 'repair.patch.side': 'both' }), 'hfec', 'inside')).toBeNull();
  });
});

test.each([
  [{ 'repair.patch.width': 1 }, 'repair.patch.width', /greater than the crack's length, 1 in/],
  [{ 'repair.patch.width': 13 }, 'repair.patch.width', /at most the plate's width/],
  [{ 'repair.disbond': 1.6 }, 'repair.disbond', /less than the overlap/],
  [{ 'repair.patch.modulus': 27.56 }, 'repair.patch.modulus', /check the units/],
  [{ 'repair.adhesive.shearModulus': 63_800 }, 'repair.adhesive.shearModulus', /check its unit/],
  [{ 'repair.patch.allowableStrain': 5000 }, 'repair.patch.allowableStrain', /at most 0.05/],
  [{ 'repair.cure.plateExpansion': 13 }, 'repair.cure.plateExpansion', /at most/],
  [{ 'repair.cure.serviceTemperature': -500 }, 'repair.cure.serviceTemperature', /absolute zero/],
  [{ 'repair.bendingFactor': 2 }, 'repair.bendingFactor', /applies only when/],
  [{ 'repair.bondCredit': false, 'repair.failSafe': false }, 'repair.failSafe', /applies only when/],
  [{ 'repair.geometry': 'edge', 'repair.bulging': { radius: 74 } }, 'repair.bulging', /applies only when/],
  [
    { loading: CABIN, 'repair.width': undefined, 'repair.patch.width': 50, 'crack.initial': 18 },
    'crack.initial',
    /bulging factor ends/,
  ],
  [{ 'crack.shape': 'surface' }, 'crack.shape', /must be through/],
  [{ 'crack.initial': 6 }, 'crack.initial', /less than 6 in/],
])('%j is refused', (changes, path, message) => {
  expect(refusal(() => skin(changes))).toEqual([{ path, message: expect.stringMatching(message) }]);
});

describe('sizing', () => {
  const size = (options: object, changes = {}) =>
    runStudy(example('bonded-patch', { ...changes, 'studies.patchSizing': options }), 'patchSizing');

  test('proposes a patch that meets the life and every margin, where one ply fewer cannot', () => {
    const { findings, proposals } = size({ flights: 1_300_000 });
    const { repair, warnings }: any = analyse(proposals[0]!.case);
    expect(repair.safeCycles).toBeGreaterThanOrEqual(1_300_000);
    expect(Math.min(...Object.values<number>(repair.margins))).toBeGreaterThanOrEqual(0);
    expect(warnings.filter(({ level }: any) => level === 'critical')).toEqual([]);
    const fewer = size({ flights: 1_300_000, maxPlies: (findings.plies as number) - 1 });
    expect(fewer.proposals).toEqual([]);
    expect(messages(fewer, 'critical')).toMatch(/No patch of up to/);
  });

  test('offers the recommended stiffness beside a lighter patch, in whole millimeters', () => {
    const input = example('wang-patch', { studies: { patchSizing: { cycles: 34_000 } } });
    const patches = runStudy(input, 'patchSizing').proposals.map((each: any) => each.case.repair.patch);
    expect(patches.map(({ plies }) => plies)).toEqual([2, 5]);
    expect(patches.map(({ overlap }) => overlap % 1)).toEqual([0, 0]);
  });

  test('needs one required life', () => {
    expect(refusal(() => size({}))[0]!.path).toBe('studies.patchSizing.flights');
    expect(refusal(() => size({ flights: 1, cycles: 1 }))[0]!.path).toBe('studies.patchSizing.cycles');
  });
});

test('any patch has the same life in both units, and no longer one with more stress, crack or disbond', () => {
  const tenths = (min: number, max: number) => fc.integer({ min, max }).map((n) => n / 10);
  const patches = fc.record({
    'repair.geometry': fc.constantFrom('center', 'edge'),
    'repair.width': fc.constantFrom(6, 12, undefined),
    'repair.support': fc.constantFrom('supported', 'unsupported'),
    'repair.patch.side': fc.constantFrom('outside', 'both'),
    'repair.patch.plies': fc.integer({ min: 1, max: 9 }),
    'repair.patch.width': tenths(25, 60),
    'repair.patch.overlap': tenths(5, 40),
    'crack.initial': tenths(1, 10),
  });
  fc.assert(
    fc.property(patches, (changes) => {
      const result = skin(changes);
      const life = result.life.cycles;
      expect(JSON.stringify(result, (_key, value) => (Number.isNaN(value) ? 'NaN' : value))).not.toMatch(
        /NaN|undefined/,
      );
      expectWithin(analyse(caseInUnits(example('bonded-patch', changes), 'si')).life.cycles, life, 1e-4);
      for (const worse of [
        { 'loading.max': 11 },
        { 'crack.initial': 1.1 * changes['crack.initial'] },
        { 'repair.disbond': 0.3 },
      ])
        expect(skin({ ...changes, ...worse }).life.cycles).toBeLessThanOrEqual(life);
    }),
  );
});
