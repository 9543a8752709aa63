import { parseTag } from '../../languages/tags';

/** The dictionary extensions of Code Spell Checker's publisher: a tag, and the end of the extension's id. */
const DICTIONARIES = new Map(
  `ar:arabic az:azerbaijani be:belarusian bg:bulgarian ca:catalan cs:czech da:danish de:german de-AT:austrian-german
  de-CH:swiss-german el:greek en-AU:australian-english en-CA:canadian-english en-GB:british-english eo:esperanto
  es:spanish et:estonian eu:basque fa:persian fi:finnish fr:french gl:galician grc:ancient-greek he:hebrew hr:croatian
  hu:hungarian hy:armenian id:indonesian it:italian la:latin lt:lithuanian lv:latvian mk:macedonian mn:mongolian
  nb:norwegian-bokmal nl:dutch pl:polish pt:portuguese pt-BR:portuguese-brazilian ro:romanian ru:russian sk:slovak
  sl:slovenian sr:serbian sv:swedish tr:turkish uk:ukrainian vi:vietnamese`
    .split(/\s+/)
    .map((entry) => entry.split(':') as [string, string]),
);

export const CSPELL_EXTENSION = 'streetsidesoftware.code-spell-checker';

/** The ids of the extensions to choose from for a tag: its region's, or else all of its language's. */
export function dictionaryExtensions(tag: string): string[] {
  const { language, region } = parseTag(tag) ?? {};
  const regional = DICTIONARIES.get(`${language}-${region}`);
  const ofLanguage = [...DICTIONARIES].filter(
    ([each]) => each === language || (!region && each.startsWith(`${language}-`)),
  );
  return (regional ? [regional] : ofLanguage.map(([, name]) => name)).map((name) => `${CSPELL_EXTENSION}-${name}`);
}
