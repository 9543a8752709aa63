import { html, nothing, type TemplateResult } from 'lit-html';

const STEP = 100;

/** How many items of each list the reader has asked for. It outlasts redraws. */
const lengths = new Map<string, number>();

/** The start of a long list, and a button that lengthens it or, at its end, shortens it again. */
export function paged<Item>(
  noun: string,
  items: readonly Item[],
  first: number,
  redraw: () => void,
): [shown: readonly Item[], button: TemplateResult | typeof nothing] {
  if (items.length <= first) return [items, nothing];
  const length = lengths.get(noun) ?? first;
  const more = Math.min(STEP, items.length - length);
  const toggle = (): void => {
    lengths.set(noun, more > 0 ? length + more : first);
    redraw();
  };
  const title = more > 0 ? `Show ${more} more` : 'Show fewer';
  const button = html`<button class="link more" aria-label="${title} ${noun}" @click=${toggle}>${title}</button>`;
  return [items.slice(0, length), button];
}
