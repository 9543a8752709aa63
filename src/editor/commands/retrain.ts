import { registerCommand } from '../register-command';
import type { Services } from '../services';

/** For when training was cancelled, or the corpora changed where the file watcher cannot see. */
export function registerRetrain(services: Services): void {
  registerCommand(services, 'retrain', () => services.detectors.all.forEach((detector) => detector.retrain()));
}
