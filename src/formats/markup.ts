/** Escapes text for the formats that are XML: JFLAP and SVG. */
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** Text for an XML element or attribute. Line ends and tabs are written as numbers, which parsers leave alone. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (char) => REFERENCES[char] ?? `&#${char.charCodeAt(0)};`);
}

/** Whether XML 1.0 can hold the text at all. It has no way to write most control codes or half a surrogate pair. */
export function fitsXml(text: string): boolean {
  return /^[\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]*$/u.test(text);
}
