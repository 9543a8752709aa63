import { parameters } from '../../base/parameters';

/** How much a language is written in one script. */
export interface Usage {
  /** In millions, each weighted by their country's GDP a head beside the world's, by the Unicode CLDR's figures. */
  readonly writers: number;
  /** Whether it is a core language, which most detectors know and which we have the most text of, in a usual script. */
  readonly isCore: boolean;
}

/** In nats, how much better than a common language it must fit a text to be named. */
export function priorCost({ writers, isCore }: Usage): number {
  const { rarest, writersSlope, core } = parameters.priors;
  return Math.max(0, rarest - writersSlope * Math.log1p(writers) - (isCore ? core : 0));
}
