import { InputError } from '../base/errors';

/** Leaves room, under the usual limit of 255, for an extension and a temporary suffix. */
const MAX_LABEL_BYTES = 200;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)/i;
const ABOUT_THE_FOLDER = /^(readme|licen[cs]e|copying)(\.|$)/i;
const CLUTTER = /^\.|^~\$|~$|^(thumbs\.db|desktop\.ini|__macosx)$/i;
/** What editors, `patch` and `git mergetool` keep of a file's other versions. */
const BACKUP = /\.(?:orig|bak|backup|rej)(?:[._]?\d+)?$|^#.*#$|_(?:BACKUP|BASE|LOCAL|REMOTE)_\d+\./i;

/** Hidden files, READMEs, licences and what editors and operating systems leave behind. */
export function isIgnoredName(name: string): boolean {
  return CLUTTER.test(name) || BACKUP.test(name) || ABOUT_THE_FOLDER.test(name);
}

/** Whether a file directly in the corpora folder stands for a label. */
export function isLabelFile(name: string): boolean {
  return /\.txt$/i.test(name);
}

/** The label of a file at this path in the corpora folder. */
export function labelOfPath(path: string): string {
  return path.replace(/\/.*|\.txt$/is, '').normalize('NFC');
}

/** Why a name cannot be given to a label, on any system that a team may check the corpora out on. */
export function labelNameProblem(name: string): string | undefined {
  if (!name.trim()) return 'A label needs a name.';
  if (/[<>:"/\\|?*]/.test(name)) return 'A label is a file name, so it cannot hold any of < > : " / \\ | ? *';
  if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/u.test(name)) return 'A label cannot hold control characters.';
  if (name.startsWith('.')) return 'A label cannot start with a dot, which would hide its file.';
  if (name !== name.trim()) return 'A label cannot start or end with a space.';
  if (name.endsWith('.')) return 'A label cannot end with a dot.';
  if (WINDOWS_DEVICE.test(name)) return 'Windows keeps this name for a device. Choose another.';
  if (isIgnoredName(name)) return 'Files of this name are not read as labels. Choose another.';
  if (new TextEncoder().encode(name).length > MAX_LABEL_BYTES) return 'This name is too long for a file.';
  return undefined;
}

/** The name as labels are stored. Throws `InputError` if it is unusable. */
export function checkLabelName(name: string): string {
  const label = name.normalize('NFC');
  const problem = labelNameProblem(label);
  if (problem) throw new InputError(`"${label.slice(0, 80)}" cannot be a label. ${problem}`);
  return label;
}

/** The label that a name stands for. Case is ignored if need be, as it is by the disks of macOS and Windows. */
export function matchLabel(name: string, labels: readonly string[]): string | undefined {
  const label = name.normalize('NFC');
  const lowerCase = label.toLowerCase();
  return labels.includes(label) ? label : labels.find((other) => other.toLowerCase() === lowerCase);
}

export function findLabel<Listed extends { readonly label: string }>(labels: readonly Listed[], label: string): Listed {
  const found = labels.find((listed) => listed.label === label.normalize('NFC'));
  if (!found) throw new InputError(`There is no label "${label}". It may have been renamed or deleted.`);
  return found;
}

/** `stem.txt`, then `stem-2.txt` and so on. */
export function numbered(stem: string, extension: string, count: number): string {
  return `${stem}${count > 1 ? `-${count}` : ''}${extension}`;
}

/** By code unit, so that the order is the same in every locale. */
export function compareNames(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
