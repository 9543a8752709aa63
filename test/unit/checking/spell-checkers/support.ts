import { spellCheckerEdits } from '../../../../src/checking/spell-checkers/edits';
import { chooseLocales } from '../../../../src/checking/spell-checkers/locales';
import { languagesOfText } from '../../../../src/checking/spell-checkers/text-languages';
import { readProse } from '../../../../src/formats/read-prose';
import { train } from '../../scoring/support';

export const INSTALLED = ['en', 'en-US', 'en-GB', 'fr', 'fr_FR'];

let builtIn;

export function languagesOf(source, format = 'plain', model = (builtIn ??= train([]))) {
  const prose = readProse(source, format);
  return languagesOfText(source, { ...model.analyse(prose), prose });
}

export function choose(source, { format = 'plain', usual = ['en'], installed = INSTALLED } = {}) {
  const { languages, english = 'en', hasCode } = languagesOf(source, format);
  const wanted = languages.map((each) => ({ ...each, tag: each.label === 'en' ? english : each.label }));
  return chooseLocales({ wanted, hasCode, usual, installed });
}

/** The source after the edits. In `marked`, « and » stand around the passage, if there is one. */
export function tell(checker, format, marked, language, surroundingLanguage?) {
  const source = marked.replace(/[«»]/g, '');
  const passage = marked.includes('«') ? { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 } : undefined;
  return spellCheckerEdits({ checker, source, format, language, passage, surroundingLanguage }).reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );
}
