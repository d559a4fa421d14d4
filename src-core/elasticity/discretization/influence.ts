/**
 * The interaction energy of the dislocations on two elements: the Galerkin integrals of the kernel
 * G_ij = −δ_ij ln(r/R) + r_i r_j / r², for every pair of Legendre terms. R is any length larger than the body.
 */
import { gaussRule } from '../../numerics/legendre.ts';
import { once } from '../../numerics/once.ts';
import { type Image, type Panel, sample, type Samples } from './panel.ts';

/** Rules with no node in common, for an element with itself. */
const [outerRule, innerRule] = [once(() => gaussRule(20)), once(() => gaussRule(21))];
/** Where two elements touch, halving stops at this share: what is left weighs about 1e-5 and is good to 1e-4. */
const LEAST_SHARE = 2 ** -8;
const IDENTITY: Image = { flipX: 1, flipY: 1, shift: 0 };
const MAX_ORDER = 8;
const partial = new Float64Array(3 * MAX_ORDER);

/** ∬ Pm(s) Pn(t) ln|s − t| ds dt over −1..1. */
function logMoment(m: number, n: number): number {
  if (m + n === 0) return 4 * Math.LN2 - 6;
  return (m + n) % 2 === 1 ? 0 : 8 / ((m + n) * (m + n + 2) * ((m - n) ** 2 - 1));
}

/** Rows are the terms of the first element and columns those of the second, x components before y in both. */
export class InfluenceBlock {
  readonly values: Float64Array;
  private readonly order: number;
  private readonly logLength: number;

  constructor(order: number, length: number) {
    this.order = order;
    this.logLength = Math.log(length);
    this.values = new Float64Array(4 * order * order);
  }

  addPair(first: Panel, second: Panel, image: Image): void {
    if (first === second && image.flipX === 1 && image.flipY === 1) this.addSelf(first);
    else this.addApart(first, second, image);
  }

  private addApart(first: Panel, second: Panel, image: Image): void {
    const [dx, dy] = [first.x - image.shift - image.flipX * second.x, first.y - image.flipY * second.y];
    const clear = first.radius + second.radius + Math.max(first.radius, second.radius);
    if (dx * dx + dy * dy >= clear * clear || Math.max(first.share, second.share) <= LEAST_SHARE)
      this.addSamples(first.samples, second.samples, image);
    else if (first.radius > second.radius) for (const half of first.halves) this.addApart(half, second, image);
    else for (const half of second.halves) this.addApart(first, half, image);
  }

  /** The logarithm's singular part is integrated exactly, and the smooth rest by quadrature. */
  private addSelf({ curve }: Panel): void {
    const { order, values } = this;
    this.addSamples(sample(curve, order, outerRule()), sample(curve, order, innerRule()), IDENTITY, true);
    for (let m = 0; m < order; m++) {
      for (let n = 0; n < order; n++) {
        (values[m * 2 * order + n] as number) -= logMoment(m, n);
        (values[(order + m) * 2 * order + order + n] as number) -= logMoment(m, n);
      }
    }
  }

  private addSamples(first: Samples, second: Samples, { flipX, flipY, shift }: Image, isSelf = false): void {
    const { order, values, logLength } = this;
    const width = 2 * order;
    for (let i = 0; i < first.x.length; i++) {
      for (let n = 0; n < 3 * order; n++) partial[n] = 0;
      for (let j = 0; j < second.x.length; j++) {
        const dx = (first.x[i] as number) - shift - flipX * (second.x[j] as number);
        const dy = (first.y[i] as number) - flipY * (second.y[j] as number);
        const square = dx * dx + dy * dy;
        const singular = isSelf ? ((outerRule()[i]?.node as number) - (innerRule()[j]?.node as number)) ** 2 : 1;
        const log = logLength - 0.5 * Math.log(square / singular);
        const xx = log + (dx * dx) / square;
        const xy = (dx * dy) / square;
        const yy = log + (dy * dy) / square;
        for (let n = 0; n < order; n++) {
          const weight = second.weights[j * order + n] as number;
          (partial[3 * n] as number) += xx * weight;
          (partial[3 * n + 1] as number) += xy * weight;
          (partial[3 * n + 2] as number) += yy * weight;
        }
      }
      for (let m = 0; m < order; m++) {
        const onX = (first.weights[i * order + m] as number) * flipY;
        const onY = (first.weights[i * order + m] as number) * flipX;
        for (let n = 0; n < order; n++) {
          (values[m * width + n] as number) += onX * (partial[3 * n] as number);
          (values[m * width + order + n] as number) += onY * (partial[3 * n + 1] as number);
          (values[(order + m) * width + n] as number) += onX * (partial[3 * n + 1] as number);
          (values[(order + m) * width + order + n] as number) += onY * (partial[3 * n + 2] as number);
        }
      }
    }
  }
}
