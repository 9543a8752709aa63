// What the user is told and asked about the spell checker's language.
import * as vscode from 'vscode';
import { dictionaryExtensions } from '../../checking/spell-checkers/dictionaries';
import { isSameLocale } from '../../checking/spell-checkers/locales';
import { tagName } from '../../languages/tags';
import { commandLink, fileName, markdownText, plainText } from '../plain-text';
import { isSettingGiven, writeSetting } from '../settings';
import type { TooltipNote } from '../tooltip-notes';
import type { Finding } from './follower';

const OFFERED = 'offered.switchSpellChecker';

/** Each offer is made once, whatever the answer: the tooltip keeps a link to it. */
export async function makeOffers(state: vscode.Memento, { uri }: vscode.TextDocument, finding: Finding): Promise<void> {
  const isNew = (key: string): boolean => !state.get(key);
  const ask = (key: string, message: string, ...answers: string[]): Thenable<string | undefined> => {
    void state.update(key, true);
    return vscode.window.showInformationMessage(plainText(message), ...answers);
  };
  if (isOwnChoice(finding)) return;

  if (finding.isOn) {
    const tag = obtainable(finding).find((each) => isNew(`offered.dictionary.${each}`));
    if (!tag) return;
    const message = `${fileName(uri)} is in ${tagName(tag)}, for which Code Spell Checker has no dictionary yet.`;
    if (await ask(`offered.dictionary.${tag}`, message, 'Show Dictionary')) await showDictionary(tag);
  } else if (isNew(OFFERED) && !isSettingGiven('switchSpellChecker', uri)) {
    const tag = finding.unchecked.find((each) => canBeChecked(each, finding));
    if (!tag) return;
    const message =
      `${fileName(uri)} is in ${tagName(tag)}, but Code Spell Checker is checking it in ${namesOf(finding.inUse)}. ` +
      "Check each file in its own language? Your files won't be changed.";
    if ((await ask(OFFERED, message, 'Turn On', 'No')) === 'Turn On') await writeSetting('switchSpellChecker', true);
  }
}

/** Lists it in the Extensions view. Installing it is left to the user. */
export async function showDictionary(tag: string): Promise<void> {
  const ids = dictionaryExtensions(tag).map((id) => `@id:${id}`);
  await vscode.commands.executeCommand('workbench.extensions.search', ids.join(' '));
}

/** While it is off, there is a note only where turning it on would help. */
export function noteOn(finding: Finding, uri: vscode.Uri): TooltipNote | undefined {
  const { isOn, inUse, locales, unchecked, missing } = finding;
  const wouldHelp = locales.length > 0 || unchecked.some((tag) => canBeChecked(tag, finding));
  const isSettled = isOwnChoice(finding);
  if (!isOn && (!wouldHelp || isSettled)) return undefined;

  const cause = isSettled ? ', as set for this file' : '';
  const sentences = [markdownText(`Spelling is checked in ${namesOf(inUse)}${cause}.`)];
  const links = [
    isOn
      ? commandLink('Stop Switching', 'toggleSpellCheckerSwitching', "Leave the language to cSpell's own settings")
      : commandLink('Switch Automatically', 'toggleSpellCheckerSwitching', 'Check each file in its own language'),
  ];
  if (isOn && !isSettled) {
    if (missing.length > 0) sentences.push(markdownText(`There is no dictionary for ${namesOf(missing)}.`));
    for (const tag of obtainable(finding).slice(0, 1)) {
      links.unshift(commandLink('Show Dictionary', 'showDictionary', 'Find it in the Extensions view', tag));
    }
  }
  const isUnheeded = isOn && !finding.namesLocale && (missing.length > 0 || isSettled);
  if (isUnheeded && vscode.workspace.getConfiguration('cSpell', uri).get('mergeCSpellSettings') === false) {
    sentences.push('With `cSpell.mergeCSpellSettings` off, a cspell.json alone decides.');
  }
  return {
    markdown: `${sentences.join(' ')} ${links.join(' · ')}`,
    commands: ['toggleSpellCheckerSwitching', 'showDictionary'],
  };
}

/** Whether a comment or a setting of the user's has the last word: over ours, or else over the usual locales. */
function isOwnChoice({ isOn, namesLocale, inUse, usual, locales }: Finding): boolean {
  if (namesLocale) return true;
  if (isOn && locales.length > 0) return !includesAll(inUse, locales);
  return !includesAll(inUse, usual) || !includesAll(usual, inUse);
}

function includesAll(locales: readonly string[], wanted: readonly string[]): boolean {
  return wanted.every((locale) => locales.some((each) => isSameLocale(each, locale)));
}

function canBeChecked(tag: string, { missing }: Finding): boolean {
  return !missing.includes(tag) || dictionaryExtensions(tag).length > 0;
}

/** An extension that is installed may not have told cSpell of its dictionary yet. */
function obtainable({ missing }: Finding): string[] {
  return missing.filter((tag) => {
    const ids = dictionaryExtensions(tag);
    return ids.length > 0 && !ids.some((id) => vscode.extensions.getExtension(id));
  });
}

function namesOf(locales: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(new Set(locales.map(tagName)));
}
