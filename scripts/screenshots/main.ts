import fs from 'node:fs';
import path from 'node:path';
import UPNG from 'upng-js';
import { launchEditor, quitEditor } from '../../test/ui/support';
import { inProject } from '../lib/files';
import { exitOnSignals } from '../lib/processes';
import { SCENES, SETTINGS } from './scenes';

const FOLDER = 'media/screenshots';

/** Takes the pictures of the README and the walkthrough, from the packaged extension in a real editor. */
export async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(SCENES, name));
  if (unknown) throw new Error(`There is no screenshot "${unknown}". There are: ${Object.keys(SCENES).join(', ')}.`);

  exitOnSignals();
  fs.mkdirSync(inProject(FOLDER), { recursive: true });
  const editor = await launchEditor({ example: true, settings: SETTINGS, deviceScaleFactor: 1.5, lean: false });
  try {
    const { window } = editor;
    await window.runCommand('View: Toggle Primary Side Bar Visibility');
    for (const [name, { viewport, arrange, undo }] of Object.entries(SCENES)) {
      if (names.length > 0 && !names.includes(name)) continue;
      await window.page.setViewportSize(viewport);
      await arrange(editor);
      await window.page.mouse.move(0, 0);
      const png = withPalette(await window.page.screenshot({ animations: 'disabled' }));
      const file = path.join(FOLDER, `${name}.png`);
      fs.writeFileSync(inProject(file), png);
      console.log(`${file}, ${Math.round(png.length / 1024)} KB`);
      if (undo) await window.runCommand(undo);
      await window.runCommand('View: Close All Editors');
    }
  } finally {
    await editor.close();
    await quitEditor();
  }
}

const COLOURS = 128;

/** The same picture with a palette, which takes about a third of the bytes. */
function withPalette(png: Uint8Array): Uint8Array {
  const image = UPNG.decode(new Uint8Array(png).buffer);
  return new Uint8Array(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLOURS));
}
