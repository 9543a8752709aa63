// The forms in which `check` prints its findings.
import { createHash } from 'node:crypto';
import { relative, sep } from 'node:path';
import type { Log, Result } from 'sarif';
import { version } from '../../package.json';
import { counted } from '../base/phrasing';
import type { Finding } from '../checking/findings';
import { print, printable } from './output';
import { repositoryTop } from './project-root';

export interface Report {
  add(file: string, findings: readonly Finding[]): void;
  /** `notes` are the lines of the summary. */
  finish?(notes: readonly string[], succeeded: boolean): void;
}

const RULES = {
  'unexpected-language': {
    title: 'Unexpected language',
    description: 'A passage is not in the language that its file or its tag calls for.',
    help: 'Translate it, declare its language, or accept it with `language-score check --accept`.',
  },
  'garbled-text': {
    title: 'Garbled text',
    description: 'A passage was read in the wrong encoding, and saved so.',
    help: 'Restore it from its source, or with the quick fix in the editor.',
  },
};

/** GitHub shows no more warnings of one step. Notices are counted apart. */
const MOST_ANNOTATIONS = 10;

export const REPORTS = {
  text: () => lineByLine((file, { line, column, message }) => printable(`${file}:${line}:${column}: ${message}`)),
  json: () => lineByLine((file, { passages: _, ...finding }) => toJson({ file, ...finding })),
  github,
  sarif,
} satisfies Record<string, () => Report>;

export type ReportName = keyof typeof REPORTS;

function lineByLine(describe: (file: string, finding: Finding) => string): Report {
  return { add: (file, findings) => print(findings.map((finding) => describe(file, countedFromOne(finding)))) };
}

function countedFromOne(finding: Finding): Finding {
  const { line, column, endLine, endColumn } = finding;
  return { ...finding, line: line + 1, column: column + 1, endLine: endLine + 1, endColumn: endColumn + 1 };
}

/** The same value to a parser, but nothing in it that a terminal or a CI runner would act on. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(
    /#(?=#\w*\[)|[\u007f-\u009f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function ruleOf({ garbled }: Finding): keyof typeof RULES {
  return garbled ? 'garbled-text' : 'unexpected-language';
}

/** GitHub knows a file by its path in the repository, wherever the command runs. */
function pathsInRepository(): (file: string) => string[] {
  const top = repositoryTop();
  return (file) => relative(top, file).split(sep);
}

function github(): Report {
  const partsOf = pathsInRepository();
  let count = 0;
  return {
    ...lineByLine((file, finding) => {
      count++;
      return workflowCommand(partsOf(file).join('/'), finding);
    }),
    finish() {
      if (count <= MOST_ANNOTATIONS) return;
      const rest = counted(count - MOST_ANNOTATIONS, 'more finding');
      print([`::notice title=Language Score::GitHub shows only ${MOST_ANNOTATIONS} findings. The log has ${rest}.`]);
    },
  };
}

function workflowCommand(file: string, finding: Finding): string {
  const { line, column, endLine, endColumn, message } = finding;
  // GitHub refuses columns on an annotation of several lines.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: RULES[ruleOf(finding)].title })
    .map(([name, value]) => `${name}=${String(value).replace(/[%:,\r\n]/g, encodeURIComponent)}`)
    .join(',');
  return `::warning ${printable(`${properties}::${message.replaceAll('%', '%25')}`)}`;
}

function sarif(): Report {
  const results: Result[] = [];
  const partsOf = pathsInRepository();
  // In SARIF, brackets make a link and braces a placeholder.
  const plain = (text: string): { text: string } => ({
    text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
  });
  return {
    add(file, findings) {
      const artifactLocation = { uri: partsOf(file).map(encodeURIComponent).join('/') };
      for (const finding of findings.map(countedFromOne)) {
        const { line, column, endLine, endColumn, message, text, share } = finding;
        const region = { startLine: line, startColumn: column, endLine, endColumn };
        results.push({
          ruleId: ruleOf(finding),
          level: 'warning',
          message: plain(message),
          locations: [{ physicalLocation: { artifactLocation, region } }],
          // GitHub uses only `primaryLocationLineHash`, which its action adds. It would warn of a value of ours.
          // A whole document stays the same finding as its first passages are translated.
          partialFingerprints: {
            'text/v1': createHash('sha256')
              .update(share ? '' : text)
              .digest('hex'),
          },
        });
      }
    },
    finish(notes, executionSuccessful) {
      const rules = Object.entries(RULES).map(([id, { title, description, help }]) => ({
        id,
        shortDescription: { text: title },
        fullDescription: { text: description },
        help: { text: help },
      }));
      const toolExecutionNotifications = notes.map((note) => ({ level: 'note' as const, message: plain(note) }));
      const log: Log = {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
          {
            tool: { driver: { name: 'Language Score', version, rules } },
            invocations: [{ executionSuccessful, toolExecutionNotifications }],
            columnKind: 'utf16CodeUnits',
            results,
          },
        ],
      };
      print([toJson(log, 2)]);
    },
  };
}
