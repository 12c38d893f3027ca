/** Emphasis in scripts without italics, and ruby. */
export const SCRIPTS = `
// The dots are the dashes of a line, one to each square letter, so that the text stays whole.
let emphasis-dots(body) = context {
  let dots = (thickness: 0.17em, cap: "round", dash: (array: (0.001em, 0.999em), phase: 0.5em))
  underline(stroke: dots, evade: false, offset: if text.lang in ("ja", "ko") { -1.02em } else { 0.28em }, body)
}
let emphasis-line = underline.with(
  stroke: (thickness: 0.09em, cap: "round", dash: (0.001em, 0.2em)), offset: 0.3em, evade: false,
)
let ruby(base, reading) = context {
  let over = text(size: 0.5em, reading)
  let width = calc.max(measure(base).width, measure(over).width) + 0.01pt
  // The brackets are not drawn. They part the reading from its base in copied text.
  let bracket(sign) = box(width: 0pt, text(size: 0.5em, fill: luma(0, 0%), sign))
  set text(bottom-edge: "baseline")
  set par(justify: false, hanging-indent: 0pt)
  box(width: width, inset: (top: calc.max(0em, 0.62em - leading)), {
    align(center, base)
    place(top + center, dy: -0.58em, box(width: width + 1em, { bracket("("); over; bracket(")") }))
  })
}
`;
