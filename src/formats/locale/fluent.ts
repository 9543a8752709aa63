import { type Entry, type Expression, parse, type Pattern } from '@fluent/syntax';
import { InputError } from '../../base/errors';
import type { Span } from '../../text/prose';
import { Excerpt } from '../excerpt';
import type { Mask } from '../mask';
import { fromTop } from '../reader';
import { proseOfMessage } from './message';

/** Attributes that hold a key to press, or a rule of CSS. */
const NOT_TEXT = /^(?:.*accesskey|(?:command)?key|keycode|style)$/i;

/** Project Fluent's .ftl. An entry with a syntax error is left out, as Fluent itself leaves it out. */
export const fluent = fromTop((mask) => {
  for (const entry of entriesOf(mask.source)) {
    if (entry.type !== 'Message' && entry.type !== 'Term') {
      if (entry.type !== 'Junk') mask.noteComment(entry.span!.start, entry.span!.end);
      continue;
    }
    if (entry.comment) mask.noteComment(entry.comment.span!.start, entry.comment.span!.end);
    if (entry.value) paintPattern(mask, entry.value);
    // A term's attributes are its grammar, such as its gender, and are never shown.
    for (const { id, value } of entry.type === 'Term' ? [] : entry.attributes) {
      if (!NOT_TEXT.test(id.name)) paintPattern(mask, value);
    }
  }
});

function entriesOf(source: string): Entry[] {
  try {
    // Fluent knows only the plain space, but a no-break one looks the same to whoever typed it.
    return parse(source.replace(/^\ufeff/, '\n').replace(/[^\S \r\n]/g, ' '), { withSpans: true }).body;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError('The document nests braces too deeply. Close some, or read it as plain text.');
  }
}

function paintPattern(mask: Mask, pattern: Pattern): void {
  const spans = [...textIn(pattern)];
  if (spans.length === 0) return;
  const first = spans[0].start;
  let text = '';
  for (const { start, end } of spans) text = text.padEnd(start - first) + mask.source.slice(start, end);
  new Excerpt(mask).add(first, first + text.length).paintBlock(proseOfMessage(text));
}

/** A pattern's own text, and that of all its variants. */
function* textIn({ elements }: Pattern): Generator<Span> {
  for (const element of elements) {
    if (element.type === 'TextElement') yield element.span!;
    else for (const variant of variantsOf(element.expression)) yield* textIn(variant);
  }
}

function variantsOf(expression: Expression): Pattern[] {
  if (expression.type === 'Placeable') return variantsOf(expression.expression);
  return expression.type === 'SelectExpression' ? expression.variants.map(({ value }) => value) : [];
}
