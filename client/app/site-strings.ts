/** The frame's strings, bundled for the live app and for an exported site's script. */
import english from '../../shared/site/strings/en-US.ftl?raw';
import russian from '../../shared/site/strings/ru-RU.ftl?raw';
import { Strings } from '../../shared/site/translate.ts';

export const siteStrings = new Strings().add((locale) => ({ 'en-US': english, 'ru-RU': russian })[locale]);
