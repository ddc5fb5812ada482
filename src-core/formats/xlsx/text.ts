/** Gathers the text of a string item or a cell: its runs, without their phonetic guides. */
export class TextCollector {
  private text = ''
  private inValue = false
  private phonetic = false

  open(name: string): void {
    if (name === 'rPh') this.phonetic = true
    this.inValue = (name === 't' || name === 'v') && !this.phonetic
  }

  add(text: string): void {
    if (this.inValue) this.text += text
  }

  close(name: string): void {
    if (name === 'rPh') this.phonetic = false
    this.inValue = false
  }

  take(): string {
    const { text } = this
    this.text = ''
    return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
  }
}
