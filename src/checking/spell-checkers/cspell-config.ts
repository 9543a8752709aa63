// cSpell's configuration: what we read of it, and the file that we add to it.

type Locales = string | readonly string[];

/** The fields that we ask for. */
export interface CspellSettings {
  readonly language?: string;
  readonly languageSettings?: readonly {
    readonly languageId?: Locales;
    readonly locale?: Locales;
    readonly dictionaries?: readonly string[];
  }[];
  readonly dictionaryDefinitions?: readonly { readonly name: string }[];
}

function listOf(locales: Locales): string[] {
  return String(locales).match(/[^\s,;|]+/g) ?? [];
}

export function localesInUse({ language = 'en' }: CspellSettings): string[] {
  return listOf(language);
}

/** The locales that turn on a dictionary in any kind of file, be it from cSpell, an extension or a project. */
export function installedLocales({ languageSettings = [], dictionaryDefinitions = [] }: CspellSettings): string[] {
  const defined = new Set(dictionaryDefinitions.map(({ name }) => name));
  const locales = languageSettings
    .filter(({ languageId = '*' }) => listOf(languageId).includes('*'))
    .filter(({ dictionaries = [] }) => dictionaries.some((name) => defined.has(name)))
    .flatMap(({ locale = '' }) => listOf(locale));
  return [...new Set(locales)].filter((locale) => locale !== '*');
}

/** A file or folder, as cSpell's globs address it. */
export interface Place {
  /** The URL of the folder that it is in. */
  readonly parent: string;
  readonly name: string;
  /** A folder stands for itself alone, and not for the files in it. */
  readonly isFolder?: boolean;
}

export interface Override extends Place {
  readonly locales: readonly string[];
}

/** The text of a configuration file. cSpell applies the user's own overrides after these, so that theirs win. */
export function configWith(overrides: Iterable<Override>): string {
  // Documents that share a place, as a notebook's cells do, are checked in the languages of them all.
  const byPlace = new Map<string, Override>();
  for (const override of overrides) {
    const key = `${override.parent}/${override.name}`;
    byPlace.set(key, { ...override, locales: [...(byPlace.get(key)?.locales ?? []), ...override.locales] });
  }
  const entries = [...byPlace.values()].map(({ parent, name, isFolder, locales }) => {
    const glob = `/${literalGlob(name)}`;
    return {
      filename: [glob, ...(isFolder ? [`!${glob}/?*`] : [])].map((each) => ({ glob: each, root: parent })),
      language: [...new Set(locales)].join(','),
    };
  });
  // Without `readonly`, cSpell would offer this file as a place to add words to.
  return JSON.stringify({ version: '0.2', name: 'Language Score', readonly: true, overrides: entries }, null, 2);
}

function literalGlob(name: string): string {
  return name.replace(/[^\w.\u0080-\uffff]/g, '\\$&');
}
