/** .NET's classes of `char`, which both of the game's grammars use. A surrogate belongs to none of them. */

const wideSpace = /[\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const letter = /\p{L}/u;
const digit = /\p{Nd}/u;

export function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 32 || (code >= 9 && code <= 13) || (code > 127 && wideSpace.test(text.charAt(at)));
}

export function isLetterAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code > 127 ? letter.test(text.charAt(at)) : (code >= 65 && code <= 90) || (code >= 97 && code <= 122);
}

export function isLetterOrDigitAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return isLetterAt(text, at) || (code > 127 ? digit.test(text.charAt(at)) : code >= 48 && code <= 57);
}

/** The first offset from `at` that holds no white space. */
export function skipSpace(text: string, at: number): number {
  let end = at;
  while (isSpaceAt(text, end)) end++;
  return end;
}
