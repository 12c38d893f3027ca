/** Emphasis beside Chinese, Japanese and Korean punctuation, where CommonMark asks for a space. */
import cjkFriendly from 'markdown-it-cjk-friendly';
import type { Extension } from '../tokens.js';

export const cjkEmphasis: Extension = (engine) => cjkFriendly(engine);
