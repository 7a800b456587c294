export { wordsFor } from './words/words.ts';
