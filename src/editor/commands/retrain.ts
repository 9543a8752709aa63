import { registerCommand } from '../register-command';
import type { Services } from '../services';

/** For when training was cancelled. */
export function registerRetrain(services: Services): void {
  registerCommand(services, 'retrain', () => services.detectors.all.forEach((detector) => detector.retrain()));
}
