import ts from 'typescript';
import type { Plugin } from 'vite';

export const minifyCss = (css: string): string =>
  css
    .replace(/\/\*[\s\S]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>]) ?/g, '$1')
    .replace(/: /g, ':')
    .replace(/(?<=\() | (?=\))/g, '')
    .replace(/::(before|after)/g, ':$1')
    .replace(/ !important/g, '!important')
    .replace(/([ :,])transparent\b/g, '$1#0000')
    .replace(/;\}/g, '}')
    .replace(/([ :(,-])0\./g, '$1.')
    .replace(/ \* (?=\.?\d)/g, '*')
    .trim();

/** Runs of white space show as one space anyway. Inside a tag, the last one is not needed at all. */
const minifyHtml = (html: string): string => html.replace(/\s+/g, ' ').replace(/ (\/?>)/g, '$1');

/** Takes the indentation out of `css` and `html` templates, which a script minifier must leave alone. */
export function minifyTemplates(): Plugin {
  return {
    name: 'minify-templates',
    enforce: 'pre',
    transform(code, id) {
      if (!/\.ts(\?|$)/.test(id) || !/\b(css|html)`/.test(code)) return null;
      const file = ts.createSourceFile(id, code, ts.ScriptTarget.Latest);
      const edits: [start: number, end: number, minify: (text: string) => string][] = [];

      const visit = (node: ts.Node): void => {
        if (ts.isTaggedTemplateExpression(node)) {
          const { template } = node;
          const tag = node.tag.getText(file);
          const whole = ts.isNoSubstitutionTemplateLiteral(template);
          const parts = whole
            ? [template]
            : [template.head, ...template.templateSpans.map((span) => span.literal)];
          if (tag === 'html')
            for (const part of parts) edits.push([part.getStart(file), part.end, minifyHtml]);
          if (tag === 'css' && whole) edits.push([template.getStart(file) + 1, template.end - 1, minifyCss]);
        }
        node.forEachChild(visit);
      };
      visit(file);

      return edits
        .sort(([a], [b]) => b - a)
        .reduce(
          (text, [start, end, minify]) =>
            text.slice(0, start) + minify(text.slice(start, end)) + text.slice(end),
          code,
        );
    },
  };
}
