import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { area } from 'd3-shape';
import type { MapWindow, Named, Posterior } from '../../editor/views/chart-content';

// Everything is drawn in a unit square, with y downwards, which the page stretches to fit.

export type Scale = ScaleLinear<number, number>;

/** A long text's curve would be a hairline. Its sd is drawn as at least this part of the axis. */
export const LEAST_SD = 0.006;
const CURVE_SDS = 4;
const CURVE_POINTS = 80;
/** At each end, this part of a label's samples may fall off the axis, so that an odd one cannot squeeze the rest. */
const OUTLIERS = 0.04;

/**
 * The axis reaches this many times as far as the leader's curve, and never less far than `LEAST_REACH`. A label in
 * another script, and its samples, score so much further out that they would squeeze the true contenders.
 */
const REACH = 3;
const LEAST_REACH = 2;

/** One axis for all leading labels. It holds zero, and within its reach every curve and nearly every sample. */
export function scoreScale(leaders: readonly Posterior[]): Scale {
  const reach = Math.max(LEAST_REACH, REACH * (Math.abs(leaders[0].mean) + 3 * leaders[0].sd));
  const isNear = (score: number): boolean => Math.abs(score) <= reach;
  const samples = leaders.flatMap((each) => [each.ownSamples, each.otherSamples]).flatMap(withoutOutliers);
  const curves = leaders.flatMap(({ mean, sd }) => (isNear(mean) ? [mean - 3 * sd, mean + 3 * sd] : []));
  return scaleAroundZero([...curves, ...samples.filter(isNear)]);
}

function withoutOutliers(scores: readonly number[]): number[] {
  const outliers = Math.floor(scores.length * OUTLIERS);
  return scores.toSorted((a, b) => a - b).slice(outliers, scores.length - outliers);
}

function scaleAroundZero(values: readonly number[]): Scale {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const margin = (high - low || 1) * 0.06;
  return scaleLinear().domain([low - margin, high + margin]);
}

/** The outline of a bell curve of full height, and its part to the right of zero, which may be empty. */
export function bellCurve({ mean, sd }: Pick<Posterior, 'mean' | 'sd'>, x: Scale): { whole: string; positive: string } {
  const [centre, zero] = [x(mean), x(0)];
  const width = Math.max(x(sd) - zero, LEAST_SD);
  const shape = area<number>()
    .x((at) => at)
    .y0(1)
    .y1((at) => 1 - Math.exp(-0.5 * ((at - centre) / width) ** 2));
  const between = (from: number, to: number): number[] =>
    Array.from({ length: from < to ? CURVE_POINTS + 1 : 0 }, (_, step) => from + ((to - from) * step) / CURVE_POINTS);
  const [left, right] = [Math.max(0, centre - CURVE_SDS * width), Math.min(1, centre + CURVE_SDS * width)];
  // Widening must not carry the shading over zero when the true curve stays clear of it.
  const reachesZero = mean + CURVE_SDS * sd > 0;
  return {
    whole: shape.lineY1().digits(4)(between(left, right)) ?? '',
    positive: (reachesZero && shape.digits(4)(between(Math.max(left, zero), right))) || '',
  };
}

/** The vertical axis of the map, from top to bottom. */
export function mapScale(map: readonly MapWindow[]): Scale {
  return scaleAroundZero(map.flatMap(({ mean, sd }) => [mean - sd, mean + sd])).range([1, 0]);
}

/** Spreads dots evenly over a strip's height, the same way at each redraw. */
export function jitter(index: number): number {
  return (0.5 + index * 0.618034) % 1;
}

export function ticksOf(scale: Scale, count: number): { at: number; text: string }[] {
  const format = scale.tickFormat(count, '~f');
  return scale.ticks(count).map((tick) => ({ at: scale(tick), text: format(tick) }));
}

/** The stretch that a key leads to, or undefined if the map has no use for that key. */
export function windowAfterKey(key: string, from: number, map: readonly Named[]): number | undefined {
  const last = map.length - 1;
  const startsPassage = (at: number): boolean => map[at].name !== map[at - 1]?.name;
  switch (key) {
    case 'ArrowLeft':
    case 'ArrowUp':
      return Math.max(0, from - 1);
    case 'ArrowRight':
    case 'ArrowDown':
      return Math.min(last, from + 1);
    case 'Home':
      return 0;
    case 'End':
      return last;
    case 'PageUp':
      return Math.max(
        0,
        map.findLastIndex((_, at) => at < from && startsPassage(at)),
      );
    case 'PageDown':
      return [...map.keys()].find((at) => at > from && startsPassage(at)) ?? last;
    default:
      return undefined;
  }
}
