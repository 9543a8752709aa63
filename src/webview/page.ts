import { html, nothing, render, type TemplateResult } from 'lit-html';
import type { FromPage, Notice, ToPage } from '../editor/views/messages';

export type Send<Action> = (message: FromPage<Action>) => void;

export interface Page<Action> {
  readonly send: Send<Action>;
  /** Draws the same view again, after a change to what only the page knows. */
  redraw(): void;
}

/**
 * Draws each view that the extension sends. lit-html puts values in text nodes, so none can become markup, and it
 * updates elements in place, so the focus stays where it is.
 */
export function startPage<View, Action>(template: (view: View, page: Page<Action>) => TemplateResult): void {
  const host = acquireVsCodeApi<{ scrollY: number }>();
  const main = document.querySelector('main')!;
  let view: View | undefined;

  const page: Page<Action> = {
    send: (message) => host.postMessage(message),
    redraw() {
      const focused = document.hasFocus() ? document.activeElement : null;
      if (view) render(template(view, page), main);
      if (focused?.isConnected === false) main.focus({ preventScroll: true });
    },
  };

  addEventListener('message', ({ data }: MessageEvent<ToPage<View> | undefined>) => {
    if (data?.type !== 'show') return;
    const first = view === undefined;
    view = data.view;
    page.redraw();
    // A hidden page is thrown away, and loaded anew when it returns.
    if (first) scrollTo(0, host.getState()?.scrollY ?? 0);
  });
  addEventListener('scroll', () => host.setState({ scrollY }));
  page.send({ type: 'ready' });
}

// The content security policy forbids style attributes, so sizes are set through the `.style` property.

export function percentage(part: number): string {
  return `${(100 * part).toFixed(2)}%`;
}

export function section(title: string, content: unknown, note?: string): TemplateResult {
  return html`<section>
    <h2>${title}</h2>
    ${note ? html`<p class="note">${note}</p>` : nothing} ${content}
  </section>`;
}

/** A notice's text and buttons. Each page shows the title in its own way. */
export function noticeBody({ detail, remedies }: Notice, send: Send<never>): TemplateResult {
  return html`<div class="notice">
    <p>${detail}</p>
    ${remedies.map(
      ({ title, command }, index) =>
        html` <button class=${index === 0 ? 'primary' : 'secondary'} @click=${() => send({ type: 'remedy', command })}>
          ${title}
        </button>`,
    )}
  </div>`;
}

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
