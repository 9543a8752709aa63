import type { Notice } from './messages';

export function notice(title: string, detail: string, ...remedies: Notice['remedies']): Notice {
  return { kind: 'notice', title, detail, remedies };
}

export function failureNotice(title: string, message: string): Notice {
  return notice(title, message, { title: 'Try Again', command: 'retrain' }, { title: 'Show Log', command: 'showLog' });
}
