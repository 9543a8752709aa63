import { registerCommand } from '../register-command';
import type { Services } from '../services';
import { checkWorkspace } from './check-workspace';
import { Checker } from './checker';
import { ClosedFiles } from './closed-files';
import { OpenDocuments } from './open-documents';

export function registerChecking(services: Services): void {
  const checker = new Checker(services);
  const open = new OpenDocuments(checker, services);
  const closed = new ClosedFiles(checker, open, services);
  services.context.subscriptions.push(open, closed, checker);
  registerCommand(services, 'checkWorkspace', () => checkWorkspace(checker, closed, services));
}
