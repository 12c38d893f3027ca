/** Callouts, details and tabs. Each look has a rule and a sign of its own, so that none depends on colour. */
export const CALLOUTS = `
// The signs are drawn, not set, so that they need no font and add nothing to the text.
let sign(..shapes) = box(width: 1.35em, height: 0.75em, place(top + start, dy: -0.03em, box(
  width: 0.9em, height: 0.9em, for shape in shapes.pos() { place(top + left, shape) },
)))
let shape(ink, ..points) = polygon(fill: ink, ..points.pos().map(((x, y)) => (x * 0.09em, y * 0.09em)))
let bar(ink, top, bottom) = shape(ink, (4.3, top), (5.7, top), (5.7, bottom), (4.3, bottom))
let signs = (
  note: ink => sign(circle(radius: 0.45em, stroke: 0.07em + ink), bar(ink, 2, 3.3), bar(ink, 4.2, 8)),
  tip: ink => sign(shape(ink, (0, 5.6), (1.5, 4.1), (3.6, 6.2), (8.5, 0.8), (10, 2.2), (3.6, 9.2))),
  important: ink => sign(shape(ink, (5, -0.3), (6.4, 3.4), (10.2, 3.6), (7.2, 6), (8.2, 9.8), (5, 7.6), (1.8, 9.8), (2.8, 6), (-0.2, 3.6), (3.6, 3.4))),
  warning: ink => sign(shape(ink, (5, -0.3), (10.5, 9.6), (-0.5, 9.6)), bar(white, 3, 6.5), bar(white, 7.4, 8.7)),
  caution: ink => sign(
    shape(ink, (3, 0), (7, 0), (10, 3), (10, 7), (7, 10), (3, 10), (0, 7), (0, 3)),
    shape(white, (2, 4.2), (8, 4.2), (8, 5.8), (2, 5.8)),
  ),
)
let looks = (
  note: (ink: accent, stroke: ink => from-start(1.5pt + ink)),
  tip: (ink: rgb("#1d6b3a"), stroke: ink => from-start((paint: ink, thickness: 2pt, dash: (2pt, 2pt)))),
  important: (ink: rgb("#5b3a94"), stroke: ink => from-start(4pt + ink)),
  warning: (ink: rgb("#855400"), stroke: ink => (rest: 0.6pt + ink) + from-start(4pt + ink)),
  caution: (ink: rgb("#a11d21"), stroke: ink => 1.8pt + ink),
  plain: (ink: black, stroke: ink => 0.5pt + luma(150)),
)
let callout-sign(look) = { signs.at(look)(looks.at(look).ink); sym.wj }
let callout(look, padding, title, body) = {
  let (ink, stroke) = looks.at(look)
  block(
    width: 100%, spacing: gap + 0.3em, inset: (x: padding, y: 0.75 * padding),
    stroke: stroke(ink), fill: if look != "plain" { ink.lighten(95%) },
    {
      block(width: 100%, sticky: body != [], below: item-gap, { set text(weight: "bold", fill: ink); ragged(title) })
      body
    },
  )
}
`;
