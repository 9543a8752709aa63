import { html, nothing, svg, type TemplateResult } from 'lit-html';
import type { Chart, Posterior, Rank } from '../../editor/views/chart-content';
import { percentage, section } from '../page';
import { bellCurve, jitter, LEAST_SD, type Scale, scoreScale, ticksOf } from './geometry';

const MEANING = 'The best fit is right of the line. Percentages are probabilities.';
const NOISELESS =
  'The classic models assume no noise. Their sd is an artefact of rounding and says nothing of ' +
  'certainty, so there is no curve or probability here.';

/** Each leading label's posterior above its training samples, all on one axis. */
export function posteriors({ leaders, others, noiseless }: Chart, title: string): TemplateResult {
  const x = scoreScale(leaders);
  const widened = !noiseless && leaders.some(({ mean, sd }) => x(mean) >= 0 && x(sd) - x(0) < LEAST_SD);
  const hasSamples = leaders.some(({ ownSamples, otherSamples }) => ownSamples.length + otherSamples.length > 0);
  return section(
    title,
    html` <ol class="posteriors">
        ${leaders.map((leader) => row(leader, x))}
      </ol>
      <div class="axis" aria-hidden="true">
        ${ticksOf(x, 5).map(({ at, text }) => html`<span .style=${`left: ${percentage(at)}`}>${text}</span>`)}
      </div>
      <ul class="legend key" data-hue=${leaders[0].hue} aria-hidden="true">
        <li><i class=${noiseless ? 'pin' : 'bell'}></i>This text${widened ? ' (widened to show)' : ''}</li>
        ${
          hasSamples
            ? html`<li><i class="dot own"></i>Its examples</li>
                <li><i class="dot"></i>Others’ examples</li>`
            : nothing
        }
      </ul>
      ${others.length > 0 ? ranking(others) : nothing}`,
    noiseless ? NOISELESS : MEANING,
  );
}

function row(posterior: Posterior, x: Scale): TemplateResult {
  const { name, hue, score, probability, description, ownSamples, otherSamples } = posterior;
  const zero = percentage(x(0));
  return html`<li data-hue=${hue}>
    <div class="caption">
      <bdi class="name clipped" title=${name}>${name}</bdi>
      <span class="score">${score}</span>
      ${probability ? html`<b class="probability">${probability}</b>` : nothing}
    </div>
    <svg class="plot" role="img" aria-label=${description}>
      <rect class="ahead" x=${zero} width=${percentage(1 - x(0))} height="100%"></rect>
      <line class="zero" x1=${zero} x2=${zero} y2="100%"></line>
      <line class="base" x2="100%" y1="70%" y2="70%"></line>
      ${mark(posterior, x)}
      <g class="samples">${dots(otherSamples, x)}</g>
      <g class="samples own">${dots(ownSamples, x)}</g>
    </svg>
  </li>`;
}

function mark(posterior: Posterior, x: Scale): TemplateResult {
  if (x(posterior.mean) < 0) return svg`<text class="far" y="55%">← Far behind</text>`;
  return svg`<svg y="10%" height="60%" viewBox="0 0 1 1" preserveAspectRatio="none">
    ${posterior.sd > 0 ? curve(posterior, x) : svg`<path class="pin" d="M${x(posterior.mean)},0V1"></path>`}
  </svg>`;
}

function curve(posterior: Posterior, x: Scale): TemplateResult {
  const { whole, positive } = bellCurve(posterior, x);
  return svg`<path class="shade" d=${positive}></path><path class="curve" d=${whole}></path>`;
}

function dots(scores: readonly number[], x: Scale): TemplateResult[] {
  return scores
    .map(x)
    .filter((at) => at >= 0 && at <= 1)
    .map(
      (at, index) => svg`
    <circle cx=${percentage(at)} cy=${percentage(0.78 + 0.15 * jitter(index))} r="1.75"></circle>`,
    );
}

function ranking(others: readonly Rank[]): TemplateResult {
  return html`<details>
    <summary>${others.length} more ${others.length === 1 ? 'label' : 'labels'}</summary>
    <ol class="ranking">
      ${others.map(
        ({ name, score, probability }) =>
          html`<li class="caption">
            <bdi class="name clipped" title=${name}>${name}</bdi>
            <span class="score">${score}</span>
            <span class="probability">${probability}</span>
          </li>`,
      )}
    </ol>
  </details>`;
}
