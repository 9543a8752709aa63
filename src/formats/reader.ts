import type { LanguageTag, Prose, ProseChunk } from '../text/prose';
import { Boundary, ChunkCutter } from './chunk-cutter';
import { Mask } from './mask';
import { type Declaration, TagBuilder } from './tags';

/** Finds the prose in one format. */
export interface Reader {
  /** Reads sections from `start` on, and stops at `wanted` if one may end there. `source` may be just that region. */
  read(source: string, start: number, wanted: number): Section[];
  /** The length of a head, such as front matter, that can only be read as a whole. It is given `LONGEST_HEAD`. */
  headLength(start: string): number;
  /** How far it may look beyond the first line of the next section. */
  readonly reach?: number;
}

/** A chunk that reads the same whatever stands before it, given that its first line still begins one. */
export interface Section extends ProseChunk {
  /** With offsets from the section's start, so that the section can move. */
  readonly declarations: readonly Declaration[];
  /** On the first section of a source that is read from the top: what holds for all of it. */
  readonly whole?: Pick<Prose, 'unfinished' | 'empty' | 'hasNonProse'>;
}

/** The reader of a format that can only be read from the top. `paint` shows its prose on a blank mask. */
export function fromTop(paint: (mask: Mask) => void): Reader {
  return {
    headLength: () => Infinity,

    read(source) {
      const tags = new TagBuilder();
      const mask = new Mask(source.replace(/\r(?!\n)/g, '\n'), tags.declare);
      paint(mask);
      // Tags are few beside the elements or groups that they come from, so only they are kept.
      const declarations = tags.finish(source.length).flatMap(({ start, end, ...held }): Declaration[] => [
        { kind: 'open', at: start, name: '', ...held },
        { kind: 'close', at: end, name: '' },
      ]);

      const { unfinished, empty, hasNonProse } = mask;
      const whole = {
        ...(unfinished.length > 0 && { unfinished }),
        ...(empty.length > 0 && { empty }),
        ...(hasNonProse && { hasNonProse }),
      };
      const cutter = new ChunkCutter(source, 0);
      const sections: Section[] = [];
      for (let start = 0, end = 0; start < source.length; start = end) {
        do end = mask.blockEnd(end);
        while (end < source.length && !cutter.offer(end, Boundary.Block));
        const text = mask.text(start, end);
        sections.push(start === 0 ? { start, text, declarations, whole } : { start, text, declarations: [] });
      }
      return sections;
    },
  };
}

export const noProse = fromTop(() => {});

/** The tags that all the sections of a source declare. */
export function tagsOf(sections: readonly Section[], length: number): LanguageTag[] {
  if (!sections.some(({ declarations }) => declarations.some(bearsOnLanguage))) return [];
  const builder = new TagBuilder();
  for (const { start, declarations } of sections) {
    for (const declaration of declarations) builder.declare({ ...declaration, at: start + declaration.at });
  }
  return builder.finish(length);
}

function bearsOnLanguage(declaration: Declaration): boolean {
  return declaration.kind === 'open' ? declaration.languages !== undefined : declaration.kind !== 'close';
}
