import { finish } from '../base/task';
import { readProse } from '../formats/read-prose';
import { formatOf, PLAIN } from '../formats/registry';
import type { Analysis } from '../scoring/model';
import type { ModelName } from '../scoring/result';
import { textToScore } from '../scoring/text-to-score';
import { describeScore, meanAndSd, namesIn } from '../scoring/wording';
import type { Span } from '../text/prose';
import { clipEach } from '../text/prose';
import { type CommonOptions, openLineup } from './open-lineup';
import { print, printable } from './output';
import { STANDARD_INPUT, withInput } from './read-input';

interface Options extends CommonOptions {
  readonly model: ModelName;
  readonly lines?: boolean;
  readonly passages?: boolean;
}

/** Where a result is from. Lines count from 1. */
interface Origin {
  readonly file?: string;
  readonly line?: number;
}

const LINES_PRINTED_TOGETHER = 256;

export async function score(files: string[], options: Options): Promise<void> {
  const model = finish((await openLineup(options)).model(options.model));
  const show = options.json ? asJson : asText;
  for (const input of files.length > 0 ? files : [STANDARD_INPUT]) {
    const file = input === STANDARD_INPUT ? undefined : input;
    await withInput(input, options.encoding, (text) => {
      const prose = textToScore(model.name, text, () => readProse(text, file ? formatOf(file) : PLAIN));
      if (!options.lines) return print([show({ file }, model.analyse(prose), options)]);
      const shown: string[] = [];
      let line = 0;
      for (const chunks of clipEach(prose.chunks, linesOf(text))) {
        shown.push(show({ file, line: ++line }, model.analyse({ chunks, tags: [] }), options));
        if (shown.length === LINES_PRINTED_TOGETHER) print(shown.splice(0));
      }
      print(shown);
    });
  }
}

function* linesOf(text: string): Generator<Span> {
  let start = 0;
  for (const lineEnd of text.matchAll(/\r\n?|\n/g)) {
    yield { start, end: lineEnd.index };
    start = lineEnd.index + lineEnd[0].length;
  }
  if (start < text.length) yield { start, end: text.length };
}

function asJson(origin: Origin, analysis: Analysis, { passages }: Options): string {
  return JSON.stringify({ ...origin, ...analysis.score, passages: passages ? analysis.passages : undefined });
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
