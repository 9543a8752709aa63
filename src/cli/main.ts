import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../base/errors';
import { ACCEPTED_FILE } from '../checking/accepted';
import { DEFAULT_MODEL, MODEL_NAMES } from '../scoring/model';
import { check } from './check';
import { REPORTS } from './check-reports';
import { evaluateCorpora } from './evaluate';
import { EXIT, stopWriting, warn } from './output';
import { score } from './score';

const list = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean),
];
const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const count = (value: string): number => {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a whole number from 1 up.');
  return Number(value);
};
const modelOption = (): Option =>
  new Option('--model <name>', 'the model that scores').choices(MODEL_NAMES).default(DEFAULT_MODEL);

const program = new Command('language-score')
  .description('Tells which human language a text is in, and how sure it is.')
  .version(version)
  .exitOverride();

function command(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--corpora <dir>', 'a folder of <label>.txt files or <label>/ folders to learn from')
    .option('--languages <codes>', 'the built-in languages that compete, such as en,la, or all', list)
    .option('--encoding <name>', 'the encoding of files that are not Unicode, such as windows-1252')
    .option('--json', 'print JSON, a line for each result');
}

command('score', 'score files, or standard input')
  .argument('[file...]')
  .addOption(modelOption())
  .option('--prefer <codes>', 'languages or labels to favour in short text, such as en,de', list)
  .option('--lines', 'score each line by itself')
  .option('--top <n>', 'in JSON, list only so many of the likeliest labels', count)
  .option('--passages', 'also list where the language changes')
  .addHelpText(
    'after',
    '\nYour labels compete only with --corpora, and then alone unless you add --languages, such as all.',
  )
  .action(score);

command('check', 'report passages that are not in the expected language; exits 1 if there are any')
  .argument('[path...]', 'files or folders', ['.'])
  .option('--expect <[glob=]language>', 'a language or label, or path, tags or off; may be repeated', collect)
  .addOption(new Option('--format <name>', 'how to print findings').choices(Object.keys(REPORTS)).conflicts('json'))
  .option('--summary', 'print a table of how much of each locale or folder is in its language')
  .option('--every-passage', 'list each passage of a document that is mostly untranslated')
  .addOption(new Option('--unfinished <what>', 'for strings marked as untranslated').choices(['report', 'count']))
  .option('--accept', `accept all present findings, into ${ACCEPTED_FILE}`)
  .option('--accept-everywhere <text>', 'accept a text or a term in all files; may be repeated', collect)
  .option('--declare', 'tag the findings with their languages in the files, where that is safe')
  .option('--force-exclude', 'skip named files that a run over their folder would skip, as in a hook')
  .option('--verbose', 'name every file that is skipped')
  .addHelpText(
    'after',
    '\nOptions that are not given come from .vscode/settings.json, in the current folder or one above.',
  )
  .action(check);

command('evaluate', 'cross-validate the corpora and list samples that are probably mislabelled')
  .addOption(modelOption())
  .action(evaluateCorpora);

process.stdout.on('error', stopWriting);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof InputError) warn(error.message);
  else if (!(error instanceof CommanderError)) console.error(error);
  if (!(error instanceof CommanderError && error.exitCode === 0)) process.exitCode = EXIT.failed;
});
