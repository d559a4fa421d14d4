/** A plain plate that is also bent out of its plane, in proportion to its tension. */
import { bentStage, plasticStressRatio, underBending } from '../../fracture/bending.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { basis } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { Geometry } from './geometry.ts';

const term = withSymbols({
  k_b: 'Bending stress over remote stress',
});

export function bentGeometry(flat: Geometry, bending: number | undefined, sheet: Worksheet): Geometry {
  if (!bending) return flat;
  const { through, partThrough, netSection } = flat;
  const stress = { membrane: 1, bending };
  const ratio = term('k_b', bending);
  const plastic = tex`\left(\frac{${ratio}}{3} + \sqrt{1 + \frac{${ratio}^2}{9}}\right)`;
  const bent = partThrough && underBending(partThrough, () => stress);
  return {
    ...flat,
    through: { ...through, stages: through.stages.map((stage) => bentStage(stage, bending)) },
    partThrough: bent && {
      ...bent,
      netStressRatio: (depth, length) => plasticStressRatio(stress) * bent.netStressRatio(depth, length),
    },
    netSection: (size) => (netSection ? tex`${plastic} \cdot ${netSection(size)}` : plastic),
    recordBeta(size, where) {
      flat.recordBeta(size, where);
      sheet.step({
        title: 'Factor on β of the through crack, for bending',
        result: term('f_b', 1 + bending),
        formula: tex`1 + ${ratio}`,
        source: basis('The stress at the face in tension, which bounds the stress intensity of plate bending'),
      });
    },
  };
}
