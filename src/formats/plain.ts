import { Boundary, ChunkCutter, MINIMUM, SENTENCE_ENDS } from './chunk-cutter';
import { readDirectives } from './directives';
import type { Reader, Section } from './reader';
import type { Declaration } from './tags';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;

export const plainText: Reader = {
  headLength: () => 0,

  read(source, start, wanted) {
    const newline = source.includes('\n', start) ? '\n' : '\r';
    const cutter = new ChunkCutter(source, start, wanted);
    const sections: Section[] = [];
    for (let from = start; from < wanted;) {
      // Looking at lines is all that this costs, so within a long block skip those that are too early for a cut.
      const isWithinBlock = from > 0 && boundaryAt(source, from) !== Boundary.Block;
      let end = Math.min(from + MINIMUM[isWithinBlock ? Boundary.Sentence : Boundary.Block], wanted - 1);
      do end = source.indexOf(newline, end) + 1 || source.length;
      while (end < source.length && !cutter.offer(end, boundaryAt(source, end)));
      sections.push(sectionOf(source.slice(from, end), from));
      from = end;
    }
    return sections;
  },
};

function sectionOf(text: string, start: number): Section {
  const declarations: Declaration[] = [];
  const prose = readDirectives(text, 0, (found) => declarations.push(found));
  return { start, text: prose, declarations };
}

/** What the line that ends just before `next` closes. */
function boundaryAt(source: string, next: number): Boundary {
  const newline = source.charCodeAt(next - 1) === LINE_FEED ? LINE_FEED : CARRIAGE_RETURN;
  let last = next - 2;
  while (source.charCodeAt(last) <= SPACE) {
    if (source.charCodeAt(last--) === newline) return Boundary.Block;
  }
  return SENTENCE_ENDS.includes(source[last]) ? Boundary.Sentence : Boundary.Line;
}
