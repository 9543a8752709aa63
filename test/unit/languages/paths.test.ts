import assert from 'node:assert/strict';
import { tagInPath } from '../../../src/languages/paths';

/** The tag that a path holds is in brackets. */
function assertTags(paths: string): void {
  for (const marked of paths.trim().split(/\s+/)) {
    const path = marked.replace(/[[\]]/g, '');
    const tag = tagInPath(path);
    const found = tag && `${path.slice(0, tag.start)}[${path.slice(tag.start, tag.end)}]${path.slice(tag.end)}`;
    assert.equal(found ?? path, marked);
  }
}

describe('the language in a path', () => {
  it('is found in the layouts of locale files', () => {
    assertTags(`
      locales/[de].json [fil].json locales/[is].ts src/i18n/[it]/app.ts i18n/[pt-BR]/app.yml locales/[kab-KAB].json
      messages_[nl_BE].properties i18n/app_[sr_Latn].properties app_[id].arb po/[sr@latin].po
      lang/[de_informal]/shop.php
      res/values-[iw]/strings.xml res/values-[b+sr+Latn]/strings.xml res/values-[pt-rBR]-v21/strings.xml
      [zh-Hans].lproj/Localizable.strings locale/[ast]/LC_MESSAGES/app.po locale/[de].min.js messages.[de].ts
      config/locales/devise.[sv].yml locales/[deu].json Locales/[deDE].lua [zhCN].json`);
  });

  it('is found in the layouts of documents', () => {
    assertTags(`
      docs/[fr]/intro.md docs/[it]/intro.md [ja]/index.html README.[zh-Hans].md README-[de].md README_[it].md
      pages.[de]/copy.md pages.[no]/copy.md content/post.[id].md guide-[fr].md terms/[de].md src/[de]/intro.md`);
  });

  it('may be one that is not in the table, where the layout leaves no doubt', () => {
    assertTags('l10n/[meh]/viewer.ftl res/values-[vmf]/strings.xml [qu].lproj/a.strings docs/meh/a.md');
  });

  it('is the folder’s if a name inside it only looks like a tag', () => {
    assertTags(`
      docs/[de]/id.md docs/[de]/commands/tr.md docs/[fr]/user_id.md docs/[it]/id/index.md locales/[de]/id.json
      docs/en/README.[de].md de/app/locales/[fr].json`);
  });

  it('is not found in words, tools and file types', () => {
    assertTags(`
      is.ts src/is.ts src/de.rs src/de/mod.rs src/it/notes.md src/user_id.py src/main.ts types/index.d.ts js/app.min.js
      docs/what-is-it.md docs/id.md docs/to-do.md docs/no-op.md docs/git-am.md user_id.json login.it.ts
      src/toJS.ts isOK.json
      lib/a.md bin/a.md min/a.md new/a.md src/a.md io/a.md docs/os/a.md ts/a.md war/a.md docs/ast/a.md docs/cat.md
      locales/src/a.po res/values-night/a.xml res/values-v21/a.xml res/values-car/a.xml Base.lproj/a.strings`);
  });

  it('keeps its script and region', () => {
    const { language, script, region } = tagInPath('res/values-pa-rPK/strings.xml');
    assert.deepEqual([language, script, region], ['pa', 'Arab', 'PK']);
  });
});
