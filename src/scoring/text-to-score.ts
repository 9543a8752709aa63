import { clipChunks, plainProse, type Prose, type Span } from '../text/prose';
import { hasWords } from '../text/word-scanner';
import { MODELS } from './model';
import type { ModelName } from './result';

/** What a model is given of a source, or of the selections in it. `read` gives the source's prose. */
export function textToScore(
  model: ModelName,
  source: string,
  read: () => Prose,
  selections: readonly Span[] = [],
): Prose {
  const prose = MODELS[model].countsMarkup ? plainProse(source) : read();
  return selections.length === 0 ? prose : selectProse(source, prose, selections);
}

/** The prose within the selections. If they hold none, as inside code, they are taken as they stand. */
function selectProse(source: string, { chunks, standalone }: Prose, selections: readonly Span[]): Prose {
  const spans = selections.toSorted((a, b) => a.start - b.start);
  const selected = clipChunks(chunks, spans);
  return {
    chunks: selected.some(({ text }) => hasWords(text)) ? selected : clipChunks([{ start: 0, text: source }], spans),
    tags: [],
    standalone,
  };
}
