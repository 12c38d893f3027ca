/** Pairs passages whose text has changed, in rounds from the sure to the doubtful. */
import { type Candidate, candidatesOf, type Place } from './candidates.js';
import type { CurrentPassage, Fingerprint } from './fingerprint.js';
import type { Pairing } from './pairing.js';
import { type Comparer, meanOf } from './similarity.js';

export interface Round {
  /** The least similarity that a pair needs in each place. */
  bars: Record<Place, number>;
  /** How far its score must be ahead of every rival's, on both sides. */
  margin: number;
}

export const SURE: Round = {
  bars: { alone: 0.6, between: 0.6, beside: 0.6, section: 0.7, moved: 0.8 },
  margin: 0.15,
};
export const LIKELY: Round = {
  bars: { alone: 0.4, between: 0.45, beside: 0.45, section: 0.5, moved: 0.6 },
  margin: 0.08,
};
export const POSSIBLE: Round = {
  bars: { alone: 0.25, between: 0.33, beside: 0.36, section: 0.42, moved: 0.5 },
  margin: 0.04,
};
/** Rivals that are much alike, and all in place, are taken in the order of their scores. */
export const TIED: Round = {
  bars: { alone: 0.5, between: 0.5, beside: 0.55, section: 0.8, moved: Number.POSITIVE_INFINITY },
  margin: Number.NEGATIVE_INFINITY,
};

/** Each pair is a neighbour that may settle another, so a round is repeated, at most this often. */
const MOST_PASSES = 4;
/** Text with fewer words than this matches only near its old place. */
const FEWEST_WORDS_TO_MOVE = 5;
/** Short texts are often alike by chance, so their bar is higher unless they stand alone. */
const SHORT_WORDS = 20;
const SHORT_SURCHARGE = 0.1;
/** Code resembles other code by formula, so it needs this similarity to match after a move. */
const MOVED_CODE_BAR = 0.75;
/** Text that shares fewer stems than this, and fewer than pairs, only has the same frame. */
const SAME_FRAME_STEMS = 0.42;
/** A title is filled in from the header, and may lose half of its few words to a change there. */
const TITLE_SHARE = 0.55;

export interface Decision extends Candidate {
  /** How far the score was ahead of the best rival's. */
  lead: number;
}

function clearsBar(
  pairing: Pairing,
  { earlier, later, place, likeness }: Candidate,
  round: Round,
): boolean {
  const { words, kind, stems } = pairing.earlier[earlier] as Fingerprint;
  const { node } = pairing.later[later] as CurrentPassage;
  if (place === 'moved') {
    if (words < FEWEST_WORDS_TO_MOVE) return false;
    if (kind === 'code' && likeness.similarity < MOVED_CODE_BAR) return false;
  } else if (node.type === 'heading' && node.rank === 'title' && likeness.ofLater >= TITLE_SHARE) {
    return true;
  }
  if (stems && meanOf(likeness.stems) < Math.min(SAME_FRAME_STEMS, meanOf(likeness.pairs)))
    return false;
  const surcharge = words < SHORT_WORDS && place !== 'alone' ? SHORT_SURCHARGE : 0;
  return likeness.similarity >= round.bars[place] + surcharge;
}

/** Takes candidates in falling order of score, and returns the score of each one's best rival. */
function rivalsOf(ranked: Candidate[], side: 'earlier' | 'later'): (one: Candidate) => number {
  const leaders = new Map<number, Candidate[]>();
  for (const candidate of ranked) {
    const group = leaders.get(candidate[side]);
    if (!group) leaders.set(candidate[side], [candidate]);
    else if (group.length === 1) group.push(candidate);
  }
  return (one) => leaders.get(one[side])?.find((other) => other !== one)?.score ?? 0;
}

function pairOnce(pairing: Pairing, comparer: Comparer, round: Round): Decision[] {
  const ranked = candidatesOf(pairing, comparer).sort((a, b) => b.score - a.score);
  const rivals = [rivalsOf(ranked, 'earlier'), rivalsOf(ranked, 'later')];
  const decisions: Decision[] = [];
  for (const candidate of ranked) {
    if (!pairing.areFree(candidate.earlier, candidate.later)) continue;
    const lead = candidate.score - Math.max(...rivals.map((rivalOf) => rivalOf(candidate)));
    if (lead < round.margin || !clearsBar(pairing, candidate, round)) continue;
    pairing.pair(candidate.earlier, candidate.later);
    decisions.push({ ...candidate, lead });
  }
  return decisions;
}

export function pairReworded(pairing: Pairing, comparer: Comparer, round: Round): Decision[] {
  const passes: Decision[][] = [];
  while (passes.length < MOST_PASSES && passes.at(-1)?.length !== 0)
    passes.push(pairOnce(pairing, comparer, round));
  return passes.flat();
}
