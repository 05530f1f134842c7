/** Renders Markdown files. */
import { marked } from 'marked';

export const run = (texts: string[]): unknown => texts.map((text) => marked.parse(text));
