/** CSV and JSON. */
import { Escaper, type Printed } from './escaper.ts';

/** A cell may be built from several pieces, so it is quoted as a whole once it ends. */
export class CsvEscaper extends Escaper {
  private cell = { written: '', text: '', isQuoted: false, hasValue: false };
  private isInQuotes = false;

  override get length(): number {
    return super.length + this.cell.text.length;
  }

  override markup(text: string): void {
    for (const [token] of text.matchAll(/[",\n]|[^",\n]+/g)) {
      const { cell } = this;
      if (!this.isInQuotes && (token === ',' || token === '\n')) {
        this.endCell();
        this.append(token);
        continue;
      }
      if (token !== '"' || (!cell.isQuoted && cell.text !== '')) cell.text += token;
      else {
        // Inside quotes, a doubled quote stands for one.
        if (cell.isQuoted && !this.isInQuotes) cell.text += token;
        cell.isQuoted = true;
        this.isInQuotes = !this.isInQuotes;
      }
      cell.written += token;
    }
  }

  override value(printed: Printed): void {
    this.cell.text += this.escape(printed);
    this.cell.hasValue = true;
  }

  override finish(): string {
    if (this.isInQuotes) throw new Error('The output is not CSV: a quote is not closed.');
    this.endCell();
    return super.finish();
  }

  protected escape(printed: Printed): string {
    return printed.text();
  }

  private endCell(): void {
    const { written, text, isQuoted, hasValue } = this.cell;
    // A spreadsheet runs a cell that starts like this, unless it is a plain number. A leading ' makes it text.
    const isFormula = /^(?:\s*[=+@-]|[\t\r])/.test(text) && !/^\s*[+-]\d[\d.,\s]*(?:E[+-]?\d+|%)?$/i.test(text);
    const safe = isFormula ? `'${text}` : text;
    const quoted = isQuoted || /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
    this.append(hasValue ? quoted : written);
    this.cell = { written: '', text: '', isQuoted: false, hasValue: false };
  }
}

/** Inside the template's quotes a value is a piece of that string. Anywhere else it is a JSON value. */
export class JsonEscaper extends Escaper {
  private isInString = false;

  override markup(text: string): void {
    for (const [token] of text.matchAll(/\\.|"/g)) if (token === '"') this.isInString = !this.isInString;
    super.markup(text);
  }

  override finish(): string {
    try {
      JSON.parse(this.output);
    } catch (error) {
      throw new Error(`The output is not JSON: ${(error as Error).message.replace(/\s+/g, ' ')}.`);
    }
    return super.finish();
  }

  protected escape(printed: Printed): string {
    return this.isInString ? JSON.stringify(printed.text()).slice(1, -1) : JSON.stringify(printed.json());
  }
}
