import { html, nothing, type TemplateResult } from 'lit-html';
import type { Report, ReportAction } from '../../editor/views/report-content';
import { type Page, paged, section } from '../page';

export function suspects({ suspects, revision }: Report, page: Page<ReportAction>): TemplateResult | typeof nothing {
  if (suspects.length === 0) return nothing;
  const [shown, more] = paged('samples', suspects, 4, page.redraw);
  return section(
    'Probably mislabelled',
    html` <ol class="suspects">
        ${shown.map(
          ({ excerpt, place, name, likely, probability }, suspect) =>
            html`<li>
              <p class="excerpt" id="suspect-${suspect}" dir="auto">${excerpt}</p>
              <p class="note">Filed under <bdi>${name}</bdi>, reads as <bdi>${likely}</bdi> (${probability})</p>
              <div class="actions">
                <button
                  class="link clipped"
                  title="Open ${place}"
                  aria-describedby="suspect-${suspect}"
                  @click=${() => page.send({ type: 'open', revision, suspect })}
                >
                  Open <bdi>${place}</bdi>
                </button>
                <button
                  class="secondary clipped"
                  aria-describedby="suspect-${suspect}"
                  @click=${() => page.send({ type: 'move', revision, suspect })}
                >
                  Move to <bdi>${likely}</bdi>
                </button>
              </div>
            </li>`,
        )}
      </ol>
      ${more}`,
  );
}

export function advice({ advice }: Report, page: Page<ReportAction>): TemplateResult | typeof nothing {
  if (advice.length === 0) return nothing;
  const [shown, more] = paged('labels that need text', advice, 4, page.redraw);
  return section(
    'Needs more text',
    html` <dl class="advice">
        ${shown.map(
          ({ name, text }) =>
            html`<div>
              <dt><bdi>${name}</bdi></dt>
              <dd class="note">${text}</dd>
            </div>`,
        )}
      </dl>
      ${more}`,
  );
}
