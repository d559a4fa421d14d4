/**
 * What symbols mean, for a report's list of them. These are shared by several methods; a method gives its own to
 * `withSymbols`. A symbol that a step works out needs no entry, since the step's title says what it is.
 */

/** By TeX. An `i` or `j` in a subscript stands for any number. */
export type Meanings = Record<string, string>;

const SHARED_SYMBOLS: Meanings = {
  a: 'Crack size',
  a_0: 'Initial crack size',
  a_f: 'Crack size at the end of the life',
  'a_{cr}': 'Critical crack size',
  'a_{det}': 'Crack size at detection',
  '\\frac{da}{dN}': 'Crack growth in one cycle',
  D: 'Diameter of the hole or fastener',
  E: 'Modulus of elasticity',
  f: 'Fastener flexibility',
  f_0: 'Open-hole factor',
  f_1: 'Pin-load factor',
  f_s: 'Factor on β for the surroundings of the crack',
  f_w: 'Width factor',
  'F_{bru}': 'Ultimate bearing strength',
  'F_{cy}': 'Compressive yield strength',
  'F_{su}': 'Ultimate shear strength',
  'F_{tu}': 'Ultimate tensile strength',
  'F_{ty}': 'Tensile yield strength',
  G_a: 'Shear modulus of the adhesive',
  K_c: 'Fracture toughness',
  'K_{max}': 'Stress intensity at the peak stress',
  'K_{res}': 'Stress intensity from residual stress',
  K_t: 'Stress concentration factor',
  "K_t'": 'Stress concentration factor, with its corrections',
  k_t: 'Stress concentration factor of the notch',
  'K_{tbp}': 'Stress concentration factor for bypass stress',
  'K_{tbr}': 'Stress concentration factor for bearing stress',
  'k_{fit}': 'Fitting factor',
  k_T: 'Factor on crack growth life, for the threshold',
  k_W: 'Gross section over net section of the panel',
  MS: 'Margin of safety',
  N: 'Life',
  'N_{base}': 'Crack growth life of the unrepaired structure',
  N_f: 'Mean fatigue life',
  'n_{block}': 'Cycles in one block of the loading',
  'n_{flight}': 'Cycles in an average flight',
  P: 'Fastener pitch',
  'P_{su}': 'Allowable shear load on a fastener',
  'S_{lim}': 'Limit stress',
  'S_{max}': 'Peak remote stress',
  'S_{min}': 'Least remote stress',
  'S_{net}/S': 'Net-section stress over remote stress',
  '\\frac{S_{bp}}{S}': 'Bypass stress over remote stress',
  '\\frac{S_{br}}{S}': 'Bearing stress over remote stress',
  t: 'Thickness',
  t_a: 'Thickness of the adhesive',
  t_s: 'Skin thickness',
  W: 'Width',
  '\\beta': 'Geometry factor, K/(S√(πa))',
  '\\beta_B': 'Bulging factor',
  '\\Delta K': 'Stress intensity range',
  '\\nu': "Poisson's ratio",
  '\\sigma_b': 'Bending stress',
  '\\sigma_{b,lim}': 'Stress from flight loads, at limit load',
  '\\sigma_{bp}': 'Bypass stress',
  '\\sigma_{br}': 'Bearing stress',
  '\\sigma_{br}/\\sigma_{gr}': 'Bearing ratio',
  '\\sigma_{eff}': 'Effective stress at a loaded hole',
  '\\sigma_{gr}': 'Gross stress at the hole',
  '\\sigma_{peak}': 'Highest solved stress',
  '\\sigma_{ult}': 'Ultimate stress',
  '\\sigma_y': 'Yield strength',
};

export interface Definition {
  /** TeX. */
  symbol: string;
  meaning: string;
}

const INDEX = /(?<=[_{,])\d+(?=[,}]|$)/;

export function defined(symbol: string, own: Meanings): Definition | undefined {
  const numbered = symbol.replace(INDEX, 'i').replace(INDEX, 'j');
  for (const meanings of [own, SHARED_SYMBOLS])
    for (const each of [symbol, numbered]) if (meanings[each]) return { symbol: each, meaning: meanings[each] };
  return undefined;
}
