export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

// eslint-disable-next-line no-control-regex
const SPECIAL = /[&<>"'\0-\x1f\ud800-\udfff\ufffe\uffff]/gu
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
}
const CONTROL_PICTURES = 0x2400

/**
 * Text for an element or an attribute of XML or HTML. XML cannot hold most control characters even
 * escaped, so each becomes its own visible symbol (␀, ␁, …), which keeps distinct ids distinct.
 */
export function escapeMarkup(text: string): string {
  return text.replace(SPECIAL, (character) => {
    if (character in ENTITIES) return ENTITIES[character]
    return character < ' '
      ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0))
      : '\ufffd'
  })
}

/** Text that is already markup. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | null | undefined | Content[]

function render(content: Content): string {
  if (content instanceof Markup) return content.text
  if (Array.isArray(content)) return content.map(render).join('')
  if (typeof content === 'number') return String(Math.round(100 * content) / 100)
  return content ? escapeMarkup(content) : ''
}

/** A template that escapes whatever is put in it, unless that is itself `Markup`. */
export const markup = (parts: TemplateStringsArray, ...contents: Content[]) =>
  new Markup(parts.map((part, index) => part + render(contents[index])).join(''))
