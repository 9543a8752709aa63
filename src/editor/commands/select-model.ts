import * as vscode from 'vscode';
import { MODEL_NAMES } from '../../scoring/model';
import type { ModelName } from '../../scoring/result';
import { registerCommand } from '../register-command';
import type { Services } from '../services';
import { readSetting, writeSetting } from '../settings';

const DETAILS: Record<ModelName, string> = {
  sequences: 'Runs of letters. The most accurate, and the only model that finds passages.',
  letters: 'Single letters of any script, with learned noise.',
  classic: 'The letters a–z, normalised, without noise. Two labels only, and no meaningful sd.',
  'classic-raw': 'As classic, but the score grows with the length of the text.',
};

export function registerSelectModel(services: Services): void {
  registerCommand(services, 'selectModel', async (given?: unknown): Promise<void> => {
    const scope = services.detectors.for(services.live.editor?.document.uri).folder?.uri;
    const model = MODEL_NAMES.find((name) => name === given) ?? (await pickModel(readSetting('model', scope)));
    if (model) await writeSetting('model', model, scope);
  });
}

async function pickModel(current: ModelName): Promise<ModelName | undefined> {
  const items = MODEL_NAMES.map((label) => ({
    label,
    description: label === current ? 'current' : '',
    detail: DETAILS[label],
  }));
  return (await vscode.window.showQuickPick(items, { placeHolder: 'Select the model that scores text' }))?.label;
}
