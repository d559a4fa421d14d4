// The layers of docs/architecture.md. A part imports only from the lines above its own.
import type { IForbiddenRuleType } from 'dependency-cruiser';

const LAYERS: Record<string, string[]> = {
  'src-core': [
    'numerics',
    'fields',
    'presentation',
    'materials',
    'loading elasticity',
    'fracture',
    'growth',
    'inspection',
    'results',
    'repairs',
    'studies',
    'case',
    'analyse.ts corrections office',
    'fleet verification',
    'jobs',
  ],
  'src-core/elasticity': ['geometry', 'discretization', 'solution'],
  'src-core/repairs': ['kind', 'fastened blends bonded-patch empirical unrepaired'],
  'src-core/repairs/blends': ['common', 'dish', 'blend-out blended-hole stop-drill'],
  'src-core/studies': ['trial.ts scaled.ts', 'risk sensitivity improvements', 'index.ts'],
  'src-main': ['installation files', 'import export signing', 'report', 'archive', 'workers', 'api', 'hosts'],
  'src-renderer': [
    'host',
    'ui',
    'form results',
    'editor',
    'layout',
    'records',
    'report',
    'workbench fleet materials help',
    'assistants',
    'app',
    'main.ts',
  ],
};

const anyOf = (parts: string[]): string => `(?:${parts.join('|').replaceAll('.', '\\.')})(?:/|$)`;

function rulesOf([root, lines]: [string, string[]]): IForbiddenRuleType[] {
  const rows = lines.map((line) => line.split(' '));
  const ordered = rows.flatMap((row, index) =>
    row.map((part) => ({
      name: `layers of ${root}`,
      from: { path: `^${root}/${anyOf([part])}` },
      to: { path: `^${root}/`, pathNot: `^${root}/${anyOf([part, ...rows.slice(0, index).flat()])}` },
    })),
  );
  const unlisted = { path: `^${root}/.*\\.(?:ts|svelte)$`, pathNot: `^${root}/${anyOf(rows.flat())}` };
  return [...ordered, { name: `not in the layers of ${root}`, from: unlisted, to: {} }];
}

export const RULES: IForbiddenRuleType[] = [
  ...Object.entries(LAYERS).flatMap(rulesOf),
  {
    name: 'solvers know only numerics',
    from: { path: '^src-core/elasticity/' },
    to: { path: '^src-', pathNot: '^src-core/(?:elasticity|numerics)/' },
  },
  {
    name: 'circle of files',
    // The form's components render each other, as groups hold lists and lists hold groups.
    from: { pathNot: '^src-renderer/form/(?:FieldView|ListView|Members)\\.svelte$' },
    to: { circular: true },
  },
  { name: 'circle of folders', scope: 'folder', from: { path: '^src-' }, to: { circular: true } },
];
