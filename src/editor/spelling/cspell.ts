// The Code Spell Checker extension, by the API that its dictionary extensions use.
import * as vscode from 'vscode';
import {
  configWith,
  type CspellSettings,
  installedLocales,
  localesInUse,
  type Override,
  type Place,
} from '../../checking/spell-checkers/cspell-config';
import { CSPELL_EXTENSION } from '../../checking/spell-checkers/dictionaries';
import { fileOf } from '../documents';
import { fileName } from '../plain-text';

interface Api {
  registerConfig(path: string): unknown;
  triggerGetSettings?(): void;
  getConfigurationForDocument?(
    document: { uri: vscode.Uri; languageId?: string },
    fields: Partial<Record<keyof CspellSettings, true>>,
  ): Promise<Answer>;
}

interface Answer {
  readonly enabled?: boolean;
  readonly fileEnabled?: boolean;
  readonly languageIdEnabled?: boolean;
  readonly schemeIsAllowed?: boolean;
  readonly settings?: CspellSettings;
}

/** How cSpell stands towards one document. All are lists of locales. */
export interface Standing {
  /** By its settings, which a comment in the file overrides. */
  readonly inUse: readonly string[];
  /** For the files beside it that nothing singles out. */
  readonly usual: readonly string[];
  readonly installed: readonly string[];
}

/** No such file exists. cSpell tells only the outcome of all overrides, ours included, so we ask about a neighbour. */
const NEIGHBOUR = 'language-score-neighbour';

export class Cspell {
  private registered = configWith([]);
  private writing: Promise<unknown> = Promise.resolve();

  /** `folder` must be this window's alone, and outside the workspace. */
  constructor(private readonly folder: vscode.Uri) {}

  get isInstalled(): boolean {
    return vscode.extensions.getExtension(CSPELL_EXTENSION) !== undefined;
  }

  /** Undefined if cSpell does not check the document. */
  async standingOf(document: vscode.TextDocument): Promise<Standing | undefined> {
    const api = await this.api();
    const place = placeOf(document);
    if (!api?.getConfigurationForDocument || !place) return undefined;
    const parent = vscode.Uri.parse(place.parent);
    const [own, neighbour] = await Promise.all([
      api.getConfigurationForDocument(document, {
        language: true,
        languageSettings: true,
        dictionaryDefinitions: true,
      }),
      api.getConfigurationForDocument(
        { uri: vscode.Uri.joinPath(parent, place.isFolder ? place.name : '', NEIGHBOUR) },
        { language: true },
      ),
    ]);
    const { enabled, fileEnabled, languageIdEnabled, schemeIsAllowed, settings } = own;
    if (!settings || [enabled, fileEnabled, languageIdEnabled, schemeIsAllowed].includes(false)) return undefined;
    return {
      inUse: localesInUse(settings),
      usual: localesInUse(neighbour.settings ?? {}),
      installed: installedLocales(settings),
    };
  }

  /** Replaces all that we have told it, and says whether that was news. On news it checks every open document anew. */
  register(overrides: Iterable<Override>): Promise<boolean> {
    const config = configWith(overrides);
    const write = async (): Promise<boolean> => {
      if (config === this.registered) return false;
      const file = vscode.Uri.joinPath(this.folder, 'cspell-languages.json');
      await vscode.workspace.fs.writeFile(file, new TextEncoder().encode(config));
      const api = await this.api();
      await api?.registerConfig(file.fsPath);
      // Otherwise it would go on giving its old answers about untitled documents and cells.
      api?.triggerGetSettings?.();
      this.registered = config;
      return true;
    };
    return (this.writing = this.writing.then(write, write));
  }

  private async api(): Promise<Api | undefined> {
    return vscode.extensions.getExtension<Api | undefined>(CSPELL_EXTENSION)?.activate();
  }
}

/** cSpell gives a cell its notebook's settings, and an untitled document those of the workspace's first folder. */
export function placeOf({ uri }: vscode.TextDocument): Place | undefined {
  const isFolder = !uri.path.startsWith('/');
  const found = isFolder ? vscode.workspace.workspaceFolders?.[0]?.uri : fileOf(uri).with({ query: '', fragment: '' });
  return found && { parent: vscode.Uri.joinPath(found, '..').toString(), name: fileName(found), isFolder };
}
