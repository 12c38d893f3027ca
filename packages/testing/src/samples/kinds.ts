/** Documents that hold the kinds of content that are stored as fields of other nodes. */
import type { Block, Paragraph, Root } from '@pincite/model';
import { equation, formula, fraction, inequality, matrix, power, unparsed } from './formulas.js';
import {
  blockCell,
  caption,
  cell,
  code,
  division,
  face,
  grid,
  h,
  image,
  link,
  list,
  mono,
  note,
  numberedList,
  p,
  phrase,
  quote,
  reference,
  refined,
  root,
  ruby,
  table,
  title,
} from './nodes.js';

const labelled = (name: string, node: Paragraph): Paragraph => ({ ...node, anchors: [{ name }] });

export function formulas(): Root {
  return root(
    { title: 'Formulas' },
    h(1, 'Reckoning ', formula(power('301'))),
    p('Speed is ', formula(fraction('distance', 'duration')), ' underway.'),
    p('Unread ', formula(unparsed('garbled')), ' remains.'),
    equation(inequality('4711', '815'), { label: 'bound' }),
    equation(matrix('611', '622', '633', '644')),
    equation(unparsed('mangled'), { label: 'unread' }),
    p('Hence ', formula(power('529'), { display: true, label: 'within' }), ' follows.'),
    p('Compare ', reference('bound'), ' with ', reference('within'), ' closely.'),
    p(
      face('strong', 'Boldly ', formula(power('737'))),
      ' ',
      link('#bound', 'linked ', formula(power('747'))),
      note(p('Remarked ', formula(power('757'))), equation(fraction('rise', 'interval'))),
    ),
    table(['Quantity', 'Measure'], ['Slope', formula(fraction('climb', 'stretch'))]),
    list(false, [equation(power('767'))]),
  );
}

function numberedFigures(): Block[] {
  const numbered = { numbered: true };
  return [
    refined(
      'figure',
      numbered,
      p(image('north/chart.png', 'Northern approaches')),
      labelled('chart', caption('Channel ', face('emphasis', 'dredged'), ' lately')),
    ),
    refined(
      'table',
      numbered,
      labelled('heights', caption('Predicted heights')),
      table(['Port', 'Metres'], ['Dover', 'six']),
    ),
    refined('listing', numbered, labelled('script', caption('Sounding routine')), code('cast()')),
  ];
}

export function figures(): Root {
  return root(
    { title: 'Figures' },
    h(1, 'Plates'),
    p('Consult ', reference('chart'), ' then ', reference('heights'), ' or ', reference('script')),
    ...numberedFigures(),
    refined('figure', { numbered: true }, p(image('buoy.gif', 'Buoy'))),
    refined('figure', {}, quote('Epigraph.'), caption('Unlabelled legend', note('Credited.'))),
    refined('table', {}, table(['shoal'], ['reef']), {
      ...caption('Trailing ', formula(power('909'))),
      numbering: 'inserted',
    }),
    p('Annotated', note(refined('figure', {}, 'Sketched.', caption('Marginal legend')))),
  );
}

/** The lists repeat the captions and so would hide a lost one, which is why they stand apart. */
export function listsOfFigures(): Root {
  return root(
    { title: 'Catalogue', presentation: { lists: ['figure', 'table', 'listing'] } },
    h(1, 'Plates'),
    ...numberedFigures(),
  );
}

export function callouts(): Root {
  const named = (name: string, words: string): Block => refined('callout', { name }, words);
  return root(
    { title: 'Callouts' },
    h(1, 'Advice'),
    named('note', 'Moorings vary.'),
    named('tip', 'Arrive early.'),
    named('important', 'Carry flares.'),
    named('warning', 'Shoals shift.'),
    refined(
      'callout',
      { name: 'caution' },
      title('Overhead ', face('emphasis', 'cables'), note('Surveyed yearly.')),
      'Lower masts.',
      list(false, ['unstep'], ['lash']),
      named('example', 'Nested counsel.'),
    ),
    refined('callout', { name: 'note' }, title('Solitary headline')),
    refined('details', {}, title('Folded summary'), 'Concealed reasoning.', code('stow()')),
    refined('details', { name: 'tip', open: true }, 'Revealed reasoning.'),
    division(
      'tabs',
      refined('tab', {}, { ...title('Sailing'), numbering: 'none' }, 'Hoist canvas.'),
      refined('tab', {}, title('Rowing'), labelled('oars', p('Ship oars.')), table(['blade'])),
    ),
    p(link('#oars', 'Inward'), note(named('tip', 'Whispered counsel.'))),
  );
}

export function spans(): Root {
  const heads = { header: true };
  return root(
    { title: 'Spans' },
    h(1, 'Grids'),
    {
      ...grid(
        [cell('Port', { rowSpan: 2 }), cell('Water', { columnSpan: 2 }), ''],
        ['', 'High', 'Low'],
        [cell('Dover', heads), cell('unmeasured', { rowSpan: 2, columnSpan: 2 }), ''],
        [cell('Calais', heads), '', ''],
        [cell('Ostend', heads), 'five', 'one'],
      ),
      headerRows: 2,
    },
    // No cell begins in the second row or in the second column.
    { ...grid([cell('everywhere', { rowSpan: 2, columnSpan: 2 }), ''], ['', '']), header: false },
    grid(
      ['Berth', 'Rules'],
      ['North', blockCell(p('Foremost', note('Seldom enforced.')), 'Hindmost')],
      ['South', blockCell(list(true, ['fenders'], ['warps', list(false, ['springs'])]))],
      ['East', blockCell(code('moor()\nrest()'), quote('Hearsay.'), equation(power('404')))],
    ),
  );
}

export function listNumbers(): Root {
  return root(
    { title: 'Byelaws' },
    numberedList([41, 'Speeding'], [47, 'Mooring'], [48, 'Dues']),
    'Counting down.',
    numberedList([33, 'Bronze'], [32, 'Silver'], [31, 'Golden']),
    'Lettered.',
    { ...numberedList([1, 'Anchoring'], [24, 'Towing']), style: 'upper-roman' },
  );
}

export function mixedLanguages(): Root {
  const hebrew = { language: 'he', direction: 'rtl' } as const;
  return root(
    { title: 'Tongues', language: 'en' },
    h(1, 'Greetings ', phrase('cordiales', { language: 'fr' })),
    p('He said ', phrase('à bientôt', { language: 'fr' }), ' warmly.'),
    quote({ ...p('Der Wärter schläft.'), language: 'de' }),
    p('Carved ', phrase('מגדלור ', hebrew), face('strong', phrase('גבוה', hebrew)), ' above.'),
    { ...p('השומר הפעיל ', mono('lamp.start()'), ' בערב'), ...hebrew },
    list(false, ['تغادر السفن الميناء'], ['انتبه إلى الطقس']),
    {
      ...p(ruby('灯台', 'とうだい'), 'の', face('emphasis', ruby('番人', 'ばんにん'))),
      language: 'ja',
    },
  );
}

export function mixedDirections(): Root {
  return root(
    { title: 'יומן', language: 'he' },
    h(1, 'המנורה'),
    p('השומר חישב ', mono('weigh()'), ' וגם ', formula(power('808')), ' בלילה'),
    { ...p('This whole paragraph runs from the left.'), language: 'en' },
  );
}
