/** Highlights JavaScript files. */
import Prism from 'prismjs';

export const run = (texts: string[]): unknown =>
  texts.map((text) => Prism.highlight(text, Prism.languages.javascript, 'javascript'));
