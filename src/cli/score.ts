import { finish } from '../base/task';
import { readProse } from '../formats/read-prose';
import { formatOf, isReadAsPlain, PLAIN } from '../formats/registry';
import { linesOf } from '../formats/scanning';
import { preferredAmong } from '../scoring/candidates';
import { withGarbling } from '../scoring/garbling';
import type { Analysis } from '../scoring/model';
import type { ModelName } from '../scoring/result';
import { textToScore } from '../scoring/text-to-score';
import { describeScore, meanAndSd, namesIn } from '../scoring/wording';
import type { StreamedLine } from '../text/decode-stream';
import { clipEach, type Prose, type ProseChunk } from '../text/prose';
import { type CommonOptions, openLineup } from './open-lineup';
import { drained, print, printable } from './output';
import { STANDARD_INPUT, withInput, withLines } from './read-input';

interface Options extends CommonOptions {
  readonly model: ModelName;
  readonly lines?: boolean;
  readonly passages?: boolean;
  readonly top?: number;
  readonly prefer?: string[];
}

/** Where a result is from. Lines count from 1. */
interface Origin {
  readonly file?: string;
  readonly line?: number;
}

const LINES_PRINTED_TOGETHER = 64;

export async function score(files: string[], options: Options): Promise<void> {
  const lineup = await openLineup(options);
  const model = finish(lineup.model(options.model));
  const preferred = preferredAmong(model.candidates, options.prefer ?? []);
  const describe = options.json ? asJson : asText;
  /** Lines are printed a few at a time, but none waits for input that is still to come. */
  const show = async (results: Iterable<[Origin, Prose]>, source?: string): Promise<void> => {
    const shown: string[] = [];
    for (const [origin, prose] of results) {
      const { score, passages } = model.analyse(prose, { preferred });
      const analysis = { score: withGarbling(score, prose, source, model, lineup.trainer), passages };
      if (shown.push(describe(origin, analysis, options)) === LINES_PRINTED_TOGETHER) {
        print(shown.splice(0));
        await drained();
      }
    }
    print(shown);
    await drained();
  };
  for (const input of files.length > 0 ? files : [STANDARD_INPUT]) {
    const file = input === STANDARD_INPUT ? undefined : input;
    const format = file ? formatOf(file) : PLAIN;
    const proseOf = (text: string): Prose => textToScore(model.name, text, () => readProse(text, format));
    let line = 0;
    function* numbered(lines: Iterable<ProseChunk[]>): Generator<[Origin, Prose]> {
      for (const chunks of lines)
        yield [
          { file, line: ++line },
          { chunks, tags: [] },
        ];
    }
    // In any other format, what a line means depends on those around it.
    if (options.lines && isReadAsPlain(format)) {
      const chunksOf = ({ text, start }: StreamedLine): ProseChunk[] =>
        proseOf(text).chunks.map((chunk) => ({ ...chunk, start: start + chunk.start }));
      await withLines(input, options.encoding, (lines) => show(numbered(lines.map(chunksOf))));
    } else {
      await withInput(input, options.encoding, ({ text }) => {
        const prose = proseOf(text);
        return show(options.lines ? numbered(clipEach(prose.chunks, linesOf(text))) : [[{ file }, prose]], text);
      });
    }
  }
}

function asJson(origin: Origin, analysis: Analysis, { passages, top }: Options): string {
  const labels = analysis.score.labels.slice(0, top);
  return JSON.stringify({ ...origin, ...analysis.score, labels, passages: passages ? analysis.passages : undefined });
}

function asText({ file, line }: Origin, analysis: Analysis, { passages }: Options): string {
  const place = [file, line].filter((part) => part !== undefined).join(':');
  const nameOf = namesIn(analysis.score);
  const listed = (passages ? analysis.passages : []).map((passage) => {
    const figures = passage.label === null || analysis.score.noiseless ? '' : ` ${meanAndSd(passage)}`;
    return `  ${passage.start}–${passage.end} ${nameOf(passage.label)}${figures}`;
  });
  return [`${place && `${place}: `}${describeScore(analysis.score)}`, ...listed].map(printable).join('\n');
}
