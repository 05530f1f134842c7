/** An XML document whose elements know their lines. The parser reads no DTD, so no entity is ever expanded. */
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { type FormatError, LimitError } from '../../core/errors.ts';
import { errorAt } from '../draft.ts';

/** The parser is recursive. JFLAP's files go seven deep. */
const MAX_DEPTH = 100;

function checkDepth(text: string): void {
  let depth = 0;
  for (const [tag] of text.matchAll(/<[^<>!?][^<>]*>/g)) {
    if (tag[1] === '/') depth = Math.max(0, depth - 1);
    else if (!tag.endsWith('/>') && ++depth > MAX_DEPTH)
      throw new LimitError('the XML nests too deeply', MAX_DEPTH);
  }
}

export function childrenOf(parent: XmlElement | undefined, name: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (node): node is XmlElement => node instanceof XmlElement && node.name === name,
  );
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenOf(parent, name)[0];
}

/** The text of a child, without the spaces round it. */
export function textOf(parent: XmlElement | undefined, name: string): string | undefined {
  return childOf(parent, name)?.text.trim();
}

export class XmlFile {
  readonly root: XmlElement;
  private readonly text: string;

  /** Lines must end in LF. */
  constructor(text: string) {
    // The text is decoded already, and the parser would refuse a declaration that a blank line precedes.
    this.text = text.replace(/^\s*(?:<\?xml\s[^>]*>)?/, (head) => head.replace(/[^\n]/g, ' ')).trimEnd();
    checkDepth(this.text);
    try {
      this.root = parseXml(this.text, { includeOffsets: true }).root!;
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      throw errorAt(error.line, `not well-formed XML: ${error.message.replace(/ \(line \d[^]*/, '')}`);
    }
  }

  lineOf(element: XmlElement): number {
    return this.text.slice(0, element.start).split('\n').length;
  }

  error(element: XmlElement, problem: string): FormatError {
    return errorAt(this.lineOf(element), problem);
  }
}
