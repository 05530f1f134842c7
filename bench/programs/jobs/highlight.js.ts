/** Highlights JavaScript files. */
import hljs from 'highlight.js/lib/core';
import javascript from 'highlight.js/lib/languages/javascript';

hljs.registerLanguage('javascript', javascript);

export const run = (texts: string[]): unknown =>
  texts.map((text) => hljs.highlight(text, { language: 'javascript', ignoreIllegals: true }).value);
