import { html, nothing, type TemplateResult } from 'lit-html';
import type { Chart, ChartAction, ChartView, Headline, Side } from '../../editor/views/chart-content';
import type { ModelName } from '../../scoring/result';
import { noticeBody, type Page, percentage, section, type Send, startPage } from '../page';
import { documentMap } from './document-map';
import { posteriors } from './posteriors';

function chartBody(chart: Chart, page: Page<ChartAction>): TemplateResult {
  const map = documentMap(chart, page);
  // A mixed text's map says more than the score of its whole.
  const { mixed } = chart.headline;
  const scores = posteriors(chart, mixed ? 'Scores of the whole text' : 'Scores');
  return html`${headlineDetail(chart.headline, page.send)}
    <div class="sections">${mixed ? map : nothing} ${scores} ${contributions(chart)} ${mixed ? nothing : map}</div>`;
}

const MODELS: Record<ModelName, [title: string, hint: string]> = {
  sequences: ['Sequences', 'Score by runs of letters'],
  letters: ['Letters', 'Score by single letters'],
  classic: ['Classic', 'Score by the letters a–z, without noise'],
  'classic-raw': ['Raw', 'Score by the letters a–z, without noise or normalising'],
};

function toolbarOf(
  { source, model: chosen, models }: NonNullable<ChartView['toolbar']>,
  send: Send<ChartAction>,
): TemplateResult {
  return html`<div class="toolbar">
    <span class="source clipped" title=${source}>${source}</span>
    <div class="switch" role="group" aria-label="Model for this chart">
      ${models.map(
        (model) =>
          html`<button
            title=${MODELS[model][1]}
            aria-pressed=${model === chosen}
            @click=${() => send({ type: 'model', model })}
          >
            ${MODELS[model][0]}
          </button>`,
      )}
    </div>
  </div>`;
}

function headlineDetail({ detail, offer, shares }: Headline, send: Send<ChartAction>): TemplateResult {
  return html`<p class="note">${detail}</p>
    ${offer ? html`<p class="offer"><button class="primary" @click=${() => send({ type: 'turnOn' })}>${offer.title}</button></p>` : nothing}
    ${
      shares.length === 0
        ? nothing
        : html` <div class="shares">
              ${shares.map(
                ({ hue, share }) => html` <span data-hue=${hue} .style=${`flex-grow: ${100 * share.value}`}></span>`,
              )}
            </div>
            <ul class="legend">
              <li class="note">Parts of the text:</li>
              ${shares.map(
                ({ name, hue, share }) =>
                  html` <li data-hue=${hue}>
                    <i class="swatch"></i><bdi class="clipped">${name}</bdi> <b>${share.text}</b>
                  </li>`,
              )}
            </ul>`
    }`;
}

/** Two lists of bars, back to back: what pushed the score down, and what pushed it up. */
function contributions({ unit, sides }: Chart): TemplateResult | typeof nothing {
  if (sides.length === 0) return nothing;
  const title = `${unit === 'word' ? 'Words' : 'Letters'} that weighed most`;
  return section(title, html`<div class="sides">${sides.map(side)}</div>`);
}

function side({ name, hue, items }: Side): TemplateResult {
  return html`<div class="side" data-hue=${hue}>
    <h3 class="clipped" title=${name}><span class="note">For</span> <bdi>${name}</bdi></h3>
    <ol>
      ${items.length === 0 ? html`<li class="note">Nothing</li>` : nothing}
      ${items.map(
        ({ text, count, weight }) =>
          html`<li title="${text} × ${count}: ${weight.text}">
            <span class="bar" .style=${`width: ${percentage(weight.value)}`}></span>
            <bdi class="clipped">${text}</bdi>
            <span class="weight">${weight.text}</span>
          </li>`,
      )}
    </ol>
  </div>`;
}

startPage<ChartView, ChartAction>(({ toolbar, busy, content }, page) => {
  const { title, figure } = content.kind === 'chart' ? content.headline : { title: content.title, figure: undefined };
  // Only the title is announced: the figures change with every keystroke.
  return html` ${busy ? html`<div class="working" role="progressbar" aria-label="Scoring"></div>` : nothing}
    ${toolbar ? toolbarOf(toolbar, page.send) : nothing}
    <div class="content ${content.kind}-content" aria-busy=${busy}>
      <h1><bdi aria-live="polite">${title}</bdi> <span class="figure">${figure}</span></h1>
      ${content.kind === 'chart' ? chartBody(content, page) : noticeBody(content, page.send)}
    </div>`;
});
