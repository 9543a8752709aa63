import { Boundary, ChunkCutter, SENTENCE_ENDS, SMALLEST_CHUNK } from './chunk-cutter';
import { readDirectives } from './directives';
import type { Section, SectionedFormat } from './sections';
import type { Declaration } from './tags';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;

export const plainText: SectionedFormat = {
  headLength: () => 0,

  read(source, start, wanted) {
    const newline = source.includes('\n', start) ? '\n' : '\r';
    const cutter = new ChunkCutter(source, start, wanted);
    const sections: Section[] = [];
    for (let from = start; from < wanted; ) {
      let end = Math.min(from + SMALLEST_CHUNK, wanted - 1);
      do end = source.indexOf(newline, end) + 1 || source.length;
      while (end < source.length && !cutter.offer(end, boundaryAt(source, end)));
      sections.push(sectionOf(source.slice(from, end), from));
      from = end;
    }
    return sections;
  },
};

/** Looks at colons alone, which spares nearly all text the much slower search for directives. */
export function mayHoldDirective(text: string): boolean {
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    DIRECTIVE_COLON.lastIndex = colon;
    if (DIRECTIVE_COLON.test(text)) return true;
  }
  return false;
}

const DIRECTIVE_COLON = /(?<=spell|checker|ltex ?):/iy;

function sectionOf(text: string, start: number): Section {
  const declarations: Declaration[] = [];
  const prose = mayHoldDirective(text) ? readDirectives(text, 0, (found) => declarations.push(found)) : text;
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
