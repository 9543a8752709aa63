import { scaleLinear, scaleSqrt } from 'd3-scale';
import { html, nothing, svg, type TemplateResult } from 'lit-html';
import type { Figure } from '../../editor/views/messages';
import type { AccuracyRow, Matrix, Report } from '../../editor/views/report-content';
import { paged, percentage, section } from '../page';

export function accuracyByLabel({ labels }: Report, redraw: () => void): TemplateResult {
  const [shown, more] = paged('labels', labels, 12, redraw);
  return section('Accuracy by label', html`${table('Label', shown)}${more}`);
}

export function accuracyByLength({ lengths }: Report): TemplateResult | typeof nothing {
  return lengths.some(({ accuracy }) => accuracy) ? section('Accuracy by length', table('Length', lengths)) : nothing;
}

function table(heading: string, rows: readonly AccuracyRow[]): TemplateResult {
  return html`<table class="figures">
    <thead>
      <tr>
        <th scope="col">${heading}</th>
        <th scope="col" class="count">Tested</th>
        <th scope="col">Right</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ({ name, tested, accuracy }) =>
          html`<tr>
            <th scope="row" class="clipped" title=${name}><bdi>${name}</bdi></th>
            <td>${tested}</td>
            <td>
              ${
                accuracy
                  ? html`<div class="meter">
                      <span class="track"><span .style=${`width: ${percentage(accuracy.value)}`}></span></span>
                      <span>${accuracy.text}</span>
                    </div>`
                  : html`<span class="note">not tested</span>`
              }
            </td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}

const x = scaleLinear().range([48, 242]);
const y = scaleLinear().range([174, 10]);
const TICKS = [0, 0.25, 0.5, 0.75, 1];
const NOTE =
  'Honest probabilities lie on the diagonal; below it, the model is too sure. ' +
  'Larger dots hold more tests, of any length.';

/** Stated probability against measured accuracy. */
export function reliability({ reliability: points }: Report): TemplateResult | typeof nothing {
  if (points.length === 0) return nothing;
  const radius = scaleSqrt([0, Math.max(...points.map(({ count }) => count))], [2, 8]);
  const summary = points.map(({ description }) => description).join('. ');
  return section(
    'Reliability',
    html` <svg class="reliability" viewBox="0 0 260 210" role="img" aria-label=${summary} data-hue="1">
      ${TICKS.map(
        (tick) => svg`
        <path class="grid" d="M${x(0)},${y(tick)}H${x(1)}M${x(tick)},${y(0)}V${y(1)}"></path>
        <text x=${x(0) - 6} y=${y(tick) + 4} text-anchor="end">${100 * tick}</text>
        <text x=${x(tick)} y=${y(0) + 15} text-anchor="middle">${100 * tick}</text>`,
      )}
      <text x=${x(0.5)} y="206" text-anchor="middle">Stated probability, %</text>
      <text transform="translate(11 ${y(0.5)}) rotate(-90)" text-anchor="middle">Right, %</text>
      <path class="diagonal" d="M${x(0)},${y(0)}L${x(1)},${y(1)}"></path>
      ${points.map(
        ({ probability, accuracy, count, description }) => svg`
        <circle cx=${x(probability)} cy=${y(accuracy)} r=${radius(count)}><title>${description}</title></circle>`,
      )}
    </svg>`,
    NOTE,
  );
}

/** Up to this many columns are wide enough for their headings to lie flat. */
const MOST_FLAT_COLUMNS = 3;

export function confusion({ columns, rows, caption }: Matrix): TemplateResult | typeof nothing {
  if (rows.length === 0) return nothing;
  const heading = (name: string): TemplateResult => html`<bdi class="clipped" title=${name}>${name}</bdi>`;
  return section(
    'Confusion',
    html` <div class="scroller" role="group" aria-label="Confusion matrix" tabindex="0">
      <table class="matrix ${columns.length > MOST_FLAT_COLUMNS ? 'upright' : 'flat'}">
        <thead>
          <tr>
            <td></td>
            ${columns.map((name) => html`<th scope="col">${heading(name)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            ({ name, cells }, row) =>
              html`<tr>
                <th scope="row">${heading(name)}</th>
                ${cells.map((figure, column) => cell(figure, row === column))}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>`,
    caption,
  );
}

function cell({ value, text }: Figure, right: boolean): TemplateResult {
  if (value === 0) return html`<td><span class="unseen">${text}</span></td>`;
  // The root keeps a rare mistake visible.
  return html`<td class="filled" data-hue=${right ? 1 : 2} .style=${`--depth: ${Math.sqrt(value)}`}>${text}</td>`;
}

export function mixUps(matrix: Matrix, redraw: () => void): TemplateResult | typeof nothing {
  if (matrix.mixUps.length === 0) return nothing;
  const [shown, more] = paged('mix-ups', matrix.mixUps, 12, redraw);
  return section(
    'Commonest mix-ups',
    html` <table class="figures mix-ups">
        <thead>
          <tr>
            <th scope="col">Label</th>
            <th scope="col">Read as</th>
            <th scope="col" class="count">Samples</th>
          </tr>
        </thead>
        <tbody>
          ${shown.map(
            ({ actual, predicted, count }) =>
              html`<tr>
                <th scope="row" class="clipped" title=${actual}><bdi>${actual}</bdi></th>
                <td class="clipped" title=${predicted}><bdi>${predicted}</bdi></td>
                <td>${count}</td>
              </tr>`,
          )}
        </tbody>
      </table>
      ${more}`,
  );
}
