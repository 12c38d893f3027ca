/**
 * What a tree may hold. Formats trust computed fields such as ids and link destinations, so those
 * are not listed: they are dropped here, and `compile` computes them again.
 */
import { assetPath, type Block, type Inline, isOcn, type Root } from '@pincite/model';
import * as v from 'valibot';
import { listOf, metadata, optionalFlag, optionalText, whole } from './metadata-schema.js';

const LARGEST_COUNT = 999_999_999;
const DEEPEST_INDENT = 100;
const LARGEST_IMAGE = 1_000_000;

const node = <const Type extends string, Fields extends v.ObjectEntries>(
  type: Type,
  fields: Fields,
) => v.object({ type: v.literal(type), ...fields });
const choice = <const Options extends string[]>(...options: Options) =>
  v.optional(v.picklist(options));
const matching = (pattern: RegExp) => v.optional(v.pipe(v.string(), v.regex(pattern)));
const nullableText = v.nullish(v.string());
const size = v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(LARGEST_IMAGE)));

const inlines: v.GenericSchema<Inline[]> = v.array(v.lazy(() => inline));
const blocks: v.GenericSchema<Block[]> = v.array(v.lazy(() => block));

const direction = choice('ltr', 'rtl');
const math = v.optional(
  v.object({ display: optionalFlag, label: optionalText, text: optionalText }),
);
const span = v.optional(whole(1, LARGEST_COUNT));

const image = node('image', {
  url: v.string(),
  alt: nullableText,
  title: nullableText,
  captioned: optionalFlag,
  width: size,
  height: size,
  asset: matching(/^\w[\w.-]*$/),
});

const inline: v.GenericSchema<Inline> = v.pipe(
  v.variant('type', [
    node('text', {
      value: v.string(),
      generated: optionalFlag,
      language: optionalText,
      direction,
      ruby: v.optional(v.object({ base: v.string(), reading: v.string() })),
    }),
    v.object({
      type: v.picklist([
        'emphasis',
        'strong',
        'underline',
        'delete',
        'insert',
        'superscript',
        'subscript',
        'cite',
      ]),
      children: inlines,
    }),
    node('link', {
      url: v.string(),
      title: nullableText,
      allFormats: optionalFlag,
      reference: choice('name', 'number'),
      children: inlines,
    }),
    node('inlineCode', { value: v.string(), math }),
    node('break', {}),
    image,
    node('note', {
      series: choice('number', 'asterisk', 'editor-asterisk', 'editor-plus'),
      inserted: optionalFlag,
      mark: matching(/^[*+†‡§¶\da-z]+$/),
      children: blocks,
    }),
    node('raw', { format: v.string(), value: v.string(), words: v.optional(v.string()) }),
  ]),
  v.transform((each) =>
    each.type === 'image' && each.asset ? { ...each, file: assetPath(each.asset) } : each,
  ),
);

const ocn = v.pipe(v.string(), v.check(isOcn, 'Expected a citation number, such as 60a'));

const citable = {
  formerNumbers: listOf(v.object({ ocn, withdrawnIn: v.optional(whole(0, LARGEST_COUNT)) })),
  ocn: v.optional(ocn),
  numbering: choice('none', 'inserted'),
  skip: v.optional(whole(0, LARGEST_COUNT)),
  language: optionalText,
  direction,
  anchors: listOf(v.object({ name: v.string() })),
  index: listOf(
    v.object({
      term: v.string(),
      subterm: optionalText,
      span: v.optional(whole(0, LARGEST_COUNT)),
    }),
  ),
};

const paragraph = node('paragraph', {
  ...citable,
  indent: v.optional(v.object({ first: whole(0, DEEPEST_INDENT), rest: whole(0, DEEPEST_INDENT) })),
  align: choice('center', 'right'),
  role: choice('caption', 'title'),
  children: inlines,
});

const cell = node('tableCell', {
  rowSpan: span,
  columnSpan: span,
  header: optionalFlag,
  blocks: v.optional(blocks),
  children: inlines,
});

const item = node('listItem', {
  checked: v.nullish(v.boolean()),
  ordinal: v.optional(whole(-LARGEST_COUNT, LARGEST_COUNT)),
  children: blocks,
});

const block: v.GenericSchema<Block> = v.variant('type', [
  paragraph,
  node('heading', {
    ...citable,
    depth: v.picklist([1, 2, 3, 4, 5, 6]),
    rank: choice('title', 'part'),
    plain: optionalFlag,
    page: optionalText,
    role: choice('question'),
    number: matching(/^[\d.]+$/),
    children: inlines,
  }),
  node('verse', { ...citable, children: inlines }),
  node('group', { ...citable, children: inlines }),
  node('code', {
    ...citable,
    value: v.string(),
    lang: nullableText,
    numberLines: optionalFlag,
    math,
  }),
  node('table', {
    ...citable,
    header: optionalFlag,
    headerRows: span,
    align: v.nullish(v.array(v.nullable(v.picklist(['left', 'center', 'right'])))),
    widths: listOf(v.pipe(v.number(), v.finite())),
    children: v.array(node('tableRow', { children: v.array(cell) })),
  }),
  node('list', {
    ordered: v.nullish(v.boolean()),
    start: v.nullish(whole(-LARGEST_COUNT, LARGEST_COUNT)),
    style: choice('decimal', 'lower-alpha', 'upper-alpha', 'lower-roman', 'upper-roman'),
    cited: optionalFlag,
    children: v.array(item),
  }),
  node('definitionList', {
    children: v.array(
      node('definitionItem', {
        children: v.tupleWithRest(
          [paragraph],
          v.lazy(() => block),
        ),
      }),
    ),
  }),
  node('blockquote', { children: blocks }),
  node('division', {
    role: v.string(),
    name: optionalText,
    numbered: optionalFlag,
    open: optionalFlag,
    children: blocks,
  }),
  node('thematicBreak', {}),
  node('pageBreak', { kind: v.picklist(['page', 'column']) }),
]);

export const root: v.GenericSchema<Root> = node('root', {
  metadata: v.optional(metadata),
  children: blocks,
});
