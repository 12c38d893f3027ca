/** A formula is a document of its own within the package: MathML, and settings. */
import { layoutOf } from '@pincite/math/layout';
import { toMarkup } from '@pincite/math/markup';
import type { MathElement, Place } from '@pincite/model';
import { toXml, type XmlContent, x } from '@pincite/xml';
import { CM_PER_POINT } from '../measure.js';
import { cm, type PackageFile, settingsFile } from '../odf.js';
import { automaticStyle, type State } from '../state.js';
import { extentOf } from './extent.js';
import { toStarMath } from './starmath.js';

const SMALLEST = 6;
/** The room above and below a displayed formula, in centimetres. A setting is in thousandths of that. */
const DISPLAY_MARGIN = 0.1;

export interface FormulaObject {
  mathml: MathElement;
  tex: string;
  place: Place | undefined;
  display: boolean;
  /** The room for it, in centimetres. A formula cannot be broken, so a wider one is set smaller. */
  room: number;
}

function contentFile({ mathml, display }: FormulaObject, starMath: string): string {
  const { name, attributes, children } = toMarkup(mathml, { display });
  const annotation = x('annotation', { encoding: 'StarMath 5.0' }, starMath);
  return toXml(x(name, attributes, x('semantics', {}, x('mrow', {}, children), annotation)));
}

function settings(size: number, display: boolean): string {
  return settingsFile({
    BaseFontHeight: size,
    IsTextMode: !display,
    RelativeFontHeightIndices: 70,
    RelativeFontHeightLimits: 70,
    RelativeSpacing: 4,
    RelativeMatrixColumnSpacing: 2,
    RelativeMatrixLineSpacing: 10,
    LeftMargin: 0,
    RightMargin: 0,
    TopMargin: display ? DISPLAY_MARGIN * 1000 : 0,
    BottomMargin: display ? DISPLAY_MARGIN * 1000 : 0,
  });
}

function frameStyle(name: string): XmlContent {
  const properties = x('style:graphic-properties', { 'style:vertical-pos': 'from-top' });
  const attributes = {
    'style:name': name,
    'style:family': 'graphic',
    'style:parent-style-name': 'Formula',
  };
  return x('style:style', attributes, properties);
}

/** Adds a formula to the package, and gives the frame that shows it. */
export function formulaFrame(formula: FormulaObject, state: State): XmlContent {
  const { mathml, tex, display, room } = formula;
  const lost = new Set<string>();
  const lose = (what: string): void => void lost.add(what);
  const layout = layoutOf(mathml, lose);
  const { width, above } = extentOf(layout, display);
  const fitting = Math.max(SMALLEST, room / (width * CM_PER_POINT));
  const size = Math.floor(Math.min(state.fontSize, fitting));
  const folder = `Formula${state.formulas.length + 1}`;
  const file = (name: string, content: string): PackageFile => ({
    path: `${folder}/${name}`,
    mediaType: 'text/xml',
    content,
  });
  const files = [
    file('content.xml', contentFile(formula, toStarMath(layout, display, lose))),
    file('settings.xml', settings(size, display)),
  ];
  for (const what of lost)
    state.context.report.warn(
      'formula-simplified',
      `ODT shows this formula without ${what}`,
      formula.place,
    );
  state.formulas.push({ folder, files });
  // The frame has no size, since LibreOffice would stretch the formula to fill it.
  const frame = {
    'draw:style-name': automaticStyle('formula', state, frameStyle),
    'text:anchor-type': 'as-char',
    'svg:y': cm(-above * size * CM_PER_POINT - (display ? DISPLAY_MARGIN : 0)),
  };
  const object = x('draw:object', {
    'xlink:href': `./${folder}`,
    'xlink:type': 'simple',
    'xlink:show': 'embed',
    'xlink:actuate': 'onLoad',
  });
  return x('draw:frame', frame, object, x('svg:desc', {}, tex));
}
