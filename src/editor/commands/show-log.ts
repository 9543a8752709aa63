import { registerCommand } from '../register-command';
import type { Services } from '../services';

export function registerShowLog(services: Services): void {
  registerCommand(services, 'showLog', () => services.log.show());
}
