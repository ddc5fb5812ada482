// How each shell is told that some text is one word, to be passed on as it is.

export const SHELLS = { posix: 'bash or zsh', powershell: 'PowerShell', cmd: 'cmd' } as const

export type Shell = keyof typeof SHELLS

interface Syntax {
  /** Words that need no quotes. */
  plain: RegExp
  quote(word: string): string
  /** Stands between two commands. */
  then: string
}

const SYNTAX: Record<Shell, Syntax> = {
  posix: {
    plain: /^[\w./,:+-][\w./,:+=-]*$/,
    quote: (word) => `'${word.replaceAll("'", `'\\''`)}'`,
    then: '; ',
  },
  powershell: {
    plain: /^(--[a-z-]+|[a-z][\w./-]*|0|[1-9]\d{0,8})$/i,
    // It takes curly quotes for straight ones.
    quote: (word) => `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`,
    then: '; ',
  },
  cmd: {
    plain: /^[\w./\\:+-]+$/,
    // cmd expands %NAME% even within quotes, so each % stands outside them, behind a caret.
    quote: (word) => word.split('%').map(quoteForWindows).join('^%'),
    then: ' && ',
  },
}

/** A Windows program reads "" as a quote, and halves the backslashes that come before a quote. */
const quoteForWindows = (text: string) =>
  `"${text.replace(/\\+(?="|$)/g, '$&$&').replaceAll('"', '""')}"`

export const quote = (word: string, shell: Shell) =>
  SYNTAX[shell].plain.test(word) ? word : SYNTAX[shell].quote(word)

/** One line that runs the commands in turn. Each is a program and its arguments. */
export function shellLine(commands: string[][], shell: Shell): string {
  const lines = commands.map((words) => words.map((word) => quote(word, shell)).join(' '))
  // PowerShell would only print a quoted program's name.
  const called = (line: string) => (shell === 'powershell' ? line.replace(/^'/, "& '") : line)
  return lines.map(called).join(SYNTAX[shell].then)
}
