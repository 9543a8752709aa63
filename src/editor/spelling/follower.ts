import * as vscode from 'vscode';
import type { Override } from '../../checking/spell-checkers/cspell-config';
import { type Choice, chooseLocales, settle } from '../../checking/spell-checkers/locales';
import type { TextLanguages } from '../../checking/spell-checkers/text-languages';
import { enablementOf } from '../enablement';
import { logError } from '../errors';
import type { Services } from '../services';
import { readSetting, SECTION, tagOfLabel } from '../settings';
import { Cspell, placeOf, type Standing } from './cspell';

/** Nothing is switched until typing has paused for so long. */
const PAUSE_MILLISECONDS = 1000;
/** Closed files keep their languages, so that they open again without a flash of squiggles. */
const MOST_REMEMBERED = 200;

/** What is known of a document that cSpell checks. */
export interface Finding extends Choice, Standing {
  readonly isOn: boolean;
  readonly namesLocale: boolean;
}

interface Remembered {
  readonly uri: vscode.Uri;
  readonly languages: TextLanguages;
  readonly override?: Override;
}

export function followsLanguage(uri?: vscode.Uri): boolean {
  return readSetting('switchSpellChecker', uri) === true;
}

/** Keeps cSpell checking each visible document in the languages that it is in, where the user has agreed to that. */
export class Follower implements vscode.Disposable {
  private readonly cspell: Cspell;
  private readonly remembered = new Map<string, Remembered>();
  /** The next look at each document, or the one under way. */
  private readonly looks = new Map<vscode.TextDocument, ReturnType<typeof setTimeout>>();
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly services: Services,
    private readonly report: (document: vscode.TextDocument, finding?: Finding) => void,
  ) {
    // Each window has a folder of logs to itself, which the editor clears away in time.
    this.cspell = new Cspell(services.context.logUri);
    this.listeners = [
      vscode.window.onDidChangeVisibleTextEditors(() => this.lookAtVisible(0, (each) => !this.looks.has(each))),
      vscode.workspace.onDidOpenTextDocument((document) => this.lookAtVisible(0, (each) => each === document)),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0) this.lookAtVisible(PAUSE_MILLISECONDS, (each) => each === document);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => this.close(document)),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration(SECTION)) this.reconsider();
        else if (event.affectsConfiguration('cSpell')) this.lookAtVisible(PAUSE_MILLISECONDS);
      }),
      // cSpell has no event for a new dictionary or an edited cspell.json, but it checks its documents again.
      vscode.languages.onDidChangeDiagnostics(({ uris }) => {
        const isAmong = ({ uri }: vscode.TextDocument): boolean => uris.some(({ path }) => path === uri.path);
        this.lookAtVisible(PAUSE_MILLISECONDS, (each) => !this.looks.has(each) && isAmong(each));
      }),
      vscode.extensions.onDidChange(() => this.lookAtVisible(PAUSE_MILLISECONDS)),
      services.detectors.onDidChange(() => this.lookAtVisible(PAUSE_MILLISECONDS)),
    ];
    this.lookAtVisible(0);
  }

  dispose(): void {
    for (const timer of this.looks.values()) clearTimeout(timer);
    this.looks.clear();
    vscode.Disposable.from(...this.listeners).dispose();
  }

  private lookAtVisible(delay: number, where = (_: vscode.TextDocument): boolean => true): void {
    if (!this.cspell.isInstalled) return;
    for (const { document } of vscode.window.visibleTextEditors) {
      if (!where(document)) continue;
      clearTimeout(this.looks.get(document));
      const isLatest = (): boolean => this.looks.get(document) === timer;
      const timer = setTimeout(() => {
        void this.look(document, isLatest)
          .catch((error) => logError(this.services.log, error))
          .finally(() => isLatest() && this.looks.delete(document));
      }, delay);
      this.looks.set(document, timer);
    }
  }

  private async look(document: vscode.TextDocument, isLatest: () => boolean): Promise<void> {
    const { uri } = document;
    const standing = enablementOf(document) === 'on' ? await this.cspell.standingOf(document) : undefined;
    // The status bar reports failures.
    const now = standing && (await this.services.scorer.ask('spelling', { document }).catch(() => undefined));
    if (!isLatest()) return;
    if (!standing) {
      this.remembered.delete(uri.toString());
      this.report(document);
      return this.register();
    }
    if (!now) return;

    const languages = settle(this.remembered.get(uri.toString())?.languages, now);
    const wanted = languages.languages.flatMap(({ label, share, sure }) => {
      const tag = tagOfLabel(label, uri, languages.english);
      return tag ? { tag, share, sure } : [];
    });
    const hasCode = languages.hasCode || uri.scheme === 'vscode-notebook-cell';
    const choice = chooseLocales({ ...standing, wanted, hasCode });
    const isOn = followsLanguage(uri);
    // Where documents share a place, one that is in the usual language must not be left with only the others'.
    const holdsItsOwn = isOn && sharesItsPlace(uri) && wanted.some(({ sure }) => sure);
    const locales = choice.locales.length === 0 && holdsItsOwn ? standing.usual : choice.locales;
    const override = isOn && !now.named && locales.length > 0 ? { ...placeOf(document)!, locales } : undefined;
    this.remember({ uri, languages, override });
    await this.register();
    const inUse = now.named ?? standing.inUse;
    if (isLatest()) this.report(document, { ...standing, ...choice, inUse, locales, isOn, namesLocale: !!now.named });
  }

  private remember(entry: Remembered): void {
    this.remembered.set(entry.uri.toString(), entry);
    if (this.remembered.size <= MOST_REMEMBERED) return;
    const open = new Set(vscode.workspace.textDocuments.map(({ uri }) => uri.toString()));
    this.remembered.delete([...this.remembered.keys()].find((key) => !open.has(key)) ?? '');
  }

  private async register(): Promise<void> {
    const overrides = [...this.remembered.values()].flatMap(({ override }) => override ?? []);
    // To see what has come of it.
    if (await this.cspell.register(overrides)) this.lookAtVisible(PAUSE_MILLISECONDS);
  }

  /** Documents that are out of sight get no look, but must be let go of when they are turned off. */
  private reconsider(): void {
    for (const [key, { uri }] of this.remembered) {
      const document = vscode.workspace.textDocuments.find((each) => each.uri.toString() === key);
      if (!followsLanguage(uri) || !document || enablementOf(document) !== 'on') this.remembered.delete(key);
    }
    this.lookAtVisible(0);
    this.register().catch((error) => logError(this.services.log, error));
  }

  private close(document: vscode.TextDocument): void {
    clearTimeout(this.looks.get(document));
    this.looks.delete(document);
    if (sharesItsPlace(document.uri)) this.remembered.delete(document.uri.toString());
  }
}

function sharesItsPlace({ scheme }: vscode.Uri): boolean {
  return scheme === 'untitled' || scheme === 'vscode-notebook-cell';
}
