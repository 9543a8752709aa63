import { MODEL_NAMES } from '../../scoring/model';
import type { Services } from '../services';
import type { ChartAction, ChartView } from './chart/messages';
import { ChartPresenter } from './chart/presenter';
import { isIndex } from './message-shapes';
import { registerPanel } from './panel';
import type { ReportAction, ReportView } from './report/messages';
import { ReportPresenter } from './report/presenter';

export function registerViews(services: Services): void {
  registerPanel<ChartView, ChartAction>(services, {
    name: 'chart',
    command: 'showChart',
    actions: {
      reveal: { revision: isIndex, stretch: isIndex },
      model: { model: (value) => MODEL_NAMES.some((name) => name === value) },
    },
    present: (screen) => new ChartPresenter(services, screen),
  });
  registerPanel<ReportView, ReportAction>(services, {
    name: 'report',
    command: 'showCorpusReport',
    actions: {
      open: { revision: isIndex, suspect: isIndex },
      move: { revision: isIndex, suspect: isIndex },
      folder: { folder: isIndex },
      cancel: {},
    },
    present: (screen) => new ReportPresenter(services, screen),
  });
}
