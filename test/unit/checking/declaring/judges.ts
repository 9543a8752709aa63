// The formats' own tools. Each renders documents so that two are equal if only their languages differ.
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import MarkdownIt from 'markdown-it';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse, serialize } from 'parse5';
import { makeTemporaryFolder, writeFiles } from '../../../../scripts/lib/files';

export const FAILED = 'FAILED';

function run(command, args, input = '', cwd?) {
  const { status, stdout, stderr } = spawnSync(command, args, { input, cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  return status === 0 ? stdout : `${FAILED} ${stderr} ${stdout}`;
}

const works = (command, ...args) => !run(command, args).startsWith(FAILED);

/** As a browser builds it, less `lang` and the spans that had nothing else. */
function withoutLanguages(html) {
  const strip = (node) => {
    node.childNodes = node.childNodes?.flatMap((child) => {
      strip(child.content ?? child);
      const attributes = child.attrs ?? [];
      child.attrs &&= attributes.filter(({ name }) => !/^(?:xml:)?lang$/.test(name));
      if (child.nodeName !== 'span' || attributes.length === 0 || child.attrs.length > 0) return child;
      return child.childNodes.map((each) => Object.assign(each, { parentNode: node }));
    });
    return node;
  };
  return html.startsWith(FAILED) ? html : serialize(strip(parse(html))).replace(/\s+/g, ' ');
}

const eachAsHtml = (render) => async (sources) => sources.map((source) => withoutLanguages(render(source)));

const pandoc = (format) => ({
  isInstalled: () => works('pandoc', '--version'),
  render: eachAsHtml((source) =>
    run(
      'pandoc',
      ['-f', format, '-t', 'html', '--wrap=none', '--mathjax', '--standalone', '-V', 'pagetitle=a'],
      source,
    ),
  ),
});

/** Runs a Python function `render` on all the sources in one process. */
function python(module, definition) {
  const command = () => ['python3', '/usr/bin/python3', 'python'].find((each) => works(each, '-c', `import ${module}`));
  const main = 'print(json.dumps([render(s) for s in json.load(sys.stdin.buffer)]))';
  const program = `import json, sys, ${module}\n${definition}\n${main}`;
  return {
    isInstalled: () => command() !== undefined,
    render: async (sources) =>
      JSON.parse(run(command(), ['-c', program], JSON.stringify(sources))).map(withoutLanguages),
  };
}

async function mdx(sources) {
  const [{ compileSync }, { default: gfm }] = await Promise.all([import('@mdx-js/mdx'), import('remark-gfm')]);
  const isDeclaration = ({ name, attributes }) =>
    name === 'span' && attributes.length === 1 && attributes[0].name === 'lang';
  const describe = (node) => {
    const inner = node.children?.map(describe).join('') ?? node.value;
    if (node.type === 'text' || isDeclaration(node)) return inner;
    const attributes = node.attributes
      ?.filter(({ name }) => name !== 'lang')
      .map(({ name, value }) => [name, value?.value ?? value]);
    return `<${node.tagName ?? node.name ?? node.type} ${JSON.stringify(attributes ?? node.properties)}>${inner}</>`;
  };
  return sources.map((source) => {
    let page;
    try {
      compileSync(source, { remarkPlugins: [gfm], rehypePlugins: [() => (tree) => void (page = describe(tree))] });
      return page;
    } catch (error) {
      return `${FAILED} ${error.message}`;
    }
  });
}

/** Each glyph, in order, with its colour and its line. */
async function typst(sources) {
  const compiler = NodeCompiler.create();
  return sources.map((source) => {
    // A language brings its own hyphenation and line breaks, so lines are left unbroken.
    const { result } = compiler.compile({ mainFileContent: `#set page(width: 200cm, height: auto)\n${source}` });
    if (!result) return FAILED;
    const svg = compiler.plainSvg(result).replace(/<defs[^]*?<\/defs>/g, '');
    return `${/viewBox="[^"]*"/.exec(svg)} ${svg.match(/href="#[^"]*"|(?<=<use [^>]*)fill="[^"]*"/g)?.join(' ')}`;
  });
}

function latex(source) {
  const folder = makeTemporaryFolder();
  writeFiles(folder, { 'a.tex': source });
  for (let pass = source.includes('\\tableofcontents') ? 2 : 1; pass > 0; pass--) {
    const log = run('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', 'a.tex'], '', folder);
    if (log.startsWith(FAILED)) return `${FAILED} ${/^!.*/m.exec(log)}`;
  }
  // A language brings its own hyphenation and spacing.
  return run('pdftotext', ['-raw', 'a.pdf', '-'], '', folder).replace(/[\s-]/g, '');
}

async function org(sources) {
  const folder = makeTemporaryFolder();
  writeFiles(folder, Object.fromEntries(sources.map((source, index) => [`${index}.org`, source])));
  const program = `(progn (require 'ox-html) (prefer-coding-system 'utf-8) (dotimes (i ${sources.length})
    (with-temp-file (format "%d.html" i) (insert-file-contents (format "%d.org" i))
      (insert (condition-case nil
        (org-export-string-as (delete-and-extract-region 1 (point-max)) 'html t) (error "${FAILED}"))))))`;
  run('emacs', ['--batch', '-Q', '--eval', program], '', folder);
  const read = (index) => readFileSync(path.join(folder, `${index}.html`), 'utf8').replace(/org[\da-f]{7}/g, 'id');
  return sources.map((_, index) => withoutLanguages(read(index)));
}

const markdownIt = new MarkdownIt({ html: true, linkify: true, typographer: true });

/** For each format, its tools. One without `isInstalled` comes from npm. */
export const JUDGES = {
  html: { parse5: { render: eachAsHtml((source) => source) } },
  markdown: {
    'markdown-it': { render: eachAsHtml((source) => markdownIt.render(source)) },
    pandoc: pandoc('markdown'),
    'Python-Markdown': python(
      'markdown',
      "def render(s): return markdown.markdown(s, extensions=['extra', 'admonition', 'toc', 'meta'])",
    ),
  },
  mdx: { '@mdx-js/mdx': { render: mdx } },
  typst: { Typst: { render: typst } },
  rst: {
    docutils: python(
      'docutils.core',
      `def render(s): return docutils.core.publish_parts(s, writer_name='html5',
        settings_overrides={'halt_level': 5, 'warning_stream': False})['html_body']`,
    ),
  },
  org: { Emacs: { isInstalled: () => works('emacs', '--version'), render: org }, pandoc: pandoc('org') },
  latex: {
    pdflatex: {
      isInstalled: () => works('pdftotext', '-v') && works('kpsewhich', 'babel-french.tex'),
      render: async (sources) => sources.map(latex),
    },
  },
};
