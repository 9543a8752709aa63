import { html, nothing, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import type { LanguageSummary, RowLine, Share, SummaryAction, SummaryView } from '../../editor/views/summary-content';
import { noticeBody, type Page, paged, percentage, startPage } from '../page';

const FIRST_FINDINGS = 10;

/** The figures beside it say the same, so a screen reader is spared it. */
function bar(shares: readonly Share[]): TemplateResult {
  const part = ({ kind, value, title, text }: Share): TemplateResult =>
    html`<span data-kind=${kind} title="${title}: ${text}" .style=${`width: ${percentage(value)}`}></span>`;
  return html`<div class="bar" aria-hidden="true">${shares.filter(({ value }) => value > 0).map(part)}</div>`;
}

function findings({ key, opened, shares }: RowLine, revision: number, page: Page<SummaryAction>): unknown {
  if (!opened) return nothing;
  const [shown, more] = paged(`findings in ${key}`, opened.findings, FIRST_FINDINGS, page.redraw);
  return html`<tr class="details">
    <td colspan=${shares.length + 3}>
      <p class="note">${opened.about}</p>
      <ol>
        ${shown.map(
          ({ kind, message, place }, finding) =>
            html`<li>
              <button @click=${() => page.send({ type: 'open', revision, finding })}>
                <span class="swatch" data-kind=${kind}></span>
                <span><bdi class="place">${place}</bdi> <bdi dir="ltr">${message}</bdi></span>
              </button>
            </li>`,
        )}
      </ol>
      ${more}
    </td>
  </tr>`;
}

function row(line: RowLine, revision: number, page: Page<SummaryAction>): TemplateResult {
  const { key, name, language, isKnown, shares, opened } = line;
  // The button's click comes here too, so the whole row is its target.
  return html`<tr class="row" @click=${() => page.send({ type: 'toggle', row: key })}>
      <th scope="row">
        <button aria-expanded=${!!opened} title="${name} ${language}">
          <span class="clipped"> <bdi>${name}${isKnown ? '' : ' *'}</bdi> <bdi class="note">${language}</bdi> </span>
        </button>
      </th>
      <td>${bar(shares)}</td>
      ${shares.map(({ kind, text }) => html`<td class="figure ${kind}">${text}</td>`)}
      <td class="figure count">${line.findings}</td>
    </tr>
    ${findings(line, revision, page)}`;
}

/** As in the editor's own trees: up and down go from row to row, and right and left open and close one. */
function onKey(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll('button')];
  const button = event.target as HTMLButtonElement;
  const at = buttons.indexOf(button);
  const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: buttons.length - 1 }[event.key];
  const toggles = button.ariaExpanded === { ArrowRight: 'false', ArrowLeft: 'true' }[event.key];
  if (next === undefined && !toggles) return;
  event.preventDefault();
  if (toggles) button.click();
  else buttons[next!]?.focus();
}

function table({ headline, rows, revision, footnote }: LanguageSummary, page: Page<SummaryAction>): TemplateResult {
  const [{ shares }] = rows;
  return html`<p class="note">${headline}</p>
    <ul class="legend note" aria-hidden="true">
      ${shares.map(({ kind, title }) => html`<li><span class="swatch" data-kind=${kind}></span>${title}</li>`)}
    </ul>
    <table aria-label="Shares of each locale or folder" @keydown=${onKey}>
      <thead>
        <tr>
          <th scope="col" class="name">Locale or folder</th>
          <th scope="col"><span class="unseen">Bar of the shares</span></th>
          ${shares.map(({ kind, title }) => html`<th scope="col" class="figure ${kind}">${title}</th>`)}
          <th scope="col" class="figure count">Findings</th>
        </tr>
      </thead>
      <tbody>
        ${repeat(
          rows,
          ({ key }) => key,
          (line) => row(line, revision, page),
        )}
      </tbody>
    </table>
    ${footnote ? html`<p class="note footnote">* ${footnote}</p>` : nothing}`;
}

startPage<SummaryView, SummaryAction>(({ content, isChecking }, page) => {
  const isNotice = content.kind === 'notice';
  return html`<div class="toolbar">
      <h1>Language summary</h1>
      <button
        class=${isNotice ? 'primary' : 'secondary'}
        aria-disabled=${isChecking}
        @click=${() => page.send({ type: 'check' })}
      >
        Check Workspace
      </button>
    </div>
    <p class="unseen" role="status">${isNotice ? content.title : 'The summary is ready.'}</p>
    <div class="content ${content.kind}-content" aria-busy=${isChecking}>
      ${
        isNotice
          ? html`<h2 class="notice-title">${content.title}</h2>
              ${noticeBody(content, page.send)}`
          : table(content, page)
      }
    </div>`;
});
