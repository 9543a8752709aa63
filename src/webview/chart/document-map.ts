import { html, nothing, type TemplateResult } from 'lit-html';
import type { Chart, ChartAction, MapWindow } from '../../editor/views/chart-content';
import { type Page, percentage, section } from '../page';
import { mapScale, type Scale, ticksOf, windowAfterKey } from './geometry';

/** The stretch that the pointer or the keyboard is on. It outlasts redraws. */
let cursor = 0;

/** Mean ± sd along the text, as one list box: a single tab stop, however many stretches it has. */
export function documentMap(chart: Chart, page: Page<ChartAction>): TemplateResult | typeof nothing {
  const { map, revision, noiseless } = chart;
  if (map.length < 2) return nothing;
  const y = mapScale(map);
  const current = Math.min(cursor, map.length - 1);
  const { name, hue, score, lines, excerpt } = map[current];

  const moveTo = (stretch: number): void => {
    cursor = stretch;
    page.redraw();
  };
  const reveal = (stretch: number): void => {
    moveTo(stretch);
    page.send({ type: 'reveal', revision, stretch });
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const next = windowAfterKey(event.key, current, map);
    if (next !== undefined) moveTo(next);
    else if (event.key === 'Enter' || event.key === ' ') reveal(current);
    else return;
    event.preventDefault();
  };

  return section(
    'Along the text',
    html` <div class="map">
        <div class="levels" aria-hidden="true">
          ${ticksOf(y, 3).map(({ at, text }) => html`<span .style=${`top: ${percentage(at)}`}>${text}</span>`)}
        </div>
        <div
          class="stretches"
          role="listbox"
          tabindex="0"
          aria-orientation="horizontal"
          aria-label="Passages. Page Down goes to the next language, and Enter shows a passage in the editor."
          aria-activedescendant="stretch-${current}"
          .style=${`--zero: ${percentage(y(0))}`}
          @keydown=${onKey}
        >
          ${map.map(
            (stretch, index) =>
              html`<div
                id="stretch-${index}"
                role="option"
                aria-selected=${index === current}
                aria-label="${stretch.name}, ${stretch.score}, ${stretch.lines}: ${stretch.excerpt}"
                data-hue=${stretch.hue}
                .style=${styleOf(stretch, y)}
                @pointerenter=${() => moveTo(index)}
                @click=${() => reveal(index)}
              ></div>`,
          )}
        </div>
      </div>
      <div class="readout" data-hue=${hue} aria-hidden="true">
        <div class="caption"><bdi class="name clipped">${name}</bdi><span class="score">${score} · ${lines}</span></div>
        <p class="note clipped" dir="auto">${excerpt}</p>
      </div>`,
    `${noiseless ? 'The mean' : 'Mean ± sd'} from start to end. Click a passage to see it.`,
  );
}

function styleOf({ letters, mean, sd }: MapWindow, y: Scale): string {
  return `flex-grow: ${letters}; --mean: ${percentage(y(mean))}; --sd: ${percentage(y(0) - y(sd))}`;
}
