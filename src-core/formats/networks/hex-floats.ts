// graph-tool writes real numbers as C's %a does, so as to lose no digit: 0x1.4p+4 is 20.
const HEX_FLOAT = /\b0x([\da-f]{1,32})(?:\.([\da-f]{0,32}))?p([-+]?\d+)\b/gi

/** The text with each such number in decimal. */
export const withDecimalFloats = (text: string) =>
  text.replace(HEX_FLOAT, (_, whole: string, fraction: string = '', exponent: string) => {
    const mantissa = parseInt(whole + fraction, 16) / 16 ** fraction.length
    const value = mantissa * 2 ** Number(exponent)
    // A long run of digits would be taken for a code.
    return value > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value)
  })
