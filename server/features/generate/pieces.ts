/** Keeps a template's own text apart from the values that it prints, until the escaper joins them. */
import type { Emitter } from 'liquidjs';
import { limits } from '../../../shared/limits.ts';
import type { Escaper, Printed } from './escapers/escaper.ts';

/** A string is markup. */
export type Piece = string | Printed;

/** Text that is ready to be written: a printed value, what `raw` gives, or what `capture` holds. */
export class Pieces {
  constructor(readonly pieces: readonly Piece[]) {}

  /** What filters see. Their result is a plain string, and so is escaped as a whole. */
  toString(): string {
    return this.pieces.map((piece) => (typeof piece === 'string' ? piece : piece.text())).join('');
  }
}

function piecesOf(written: unknown): readonly Piece[] {
  return written instanceof Pieces ? written.pieces : [String(written)];
}

export function outputEmitter(escaper: Escaper): Emitter {
  const write = (written: unknown): void => {
    for (const piece of piecesOf(written)) {
      if (typeof piece === 'string') escaper.markup(piece);
      else escaper.value(piece);
      refuseExcess(escaper.length);
    }
  };
  return { buffer: '', write };
}

export function captureEmitter(pieces: Piece[]): Emitter {
  let length = 0;
  const write = (written: unknown): void => {
    for (const piece of piecesOf(written)) {
      // Asking for the text now also reports a missing value at the line that prints it.
      length += 1 + (typeof piece === 'string' ? piece : piece.text()).length;
      refuseExcess(length);
      pieces.push(piece);
    }
  };
  return { buffer: '', write };
}

function refuseExcess(length: number): void {
  if (length > limits.templateOutput)
    throw new Error(`The template writes more than the limit of ${limits.templateOutput} characters.`);
}
