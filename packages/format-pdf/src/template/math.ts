/** Formulas. A document that has none is typeset without this part, and so without its font. */
export const MATH = `
show math.equation: set text(
  font: ("New Computer Modern Math", ..settings.serif), weight: 450, style: "normal", dir: ltr,
  number-type: auto,
)
// A bold letter means something else, so this takes back the weight that bold text adds.
show strong: it => { show math.equation: set text(weight: 450 - it.delta); it }
// The rule also reaches the equations that boxes start within this one. One that says nothing is only room.
let math-described(alt, body) = {
  set math.equation(alt: alt)
  if alt == "" { pdf.artifact(math.equation(body)) } else { math.equation(body) }
}
let math-joined(pieces, style) = math-described(
  pieces.map(piece => piece.alt).join(" "), style(pieces.map(piece => piece.body).join()),
)
let math-symbol(letter) = [#symbol(letter)]
let math-point() = $&$.body
let math-space(ems) = h(ems * 1em)
let math-text(words, bold: false, italic: false, code: false) = text(
  font: if code { settings.mono } else { settings.serif }, size: if code { 0.82em } else { 1em },
  weight: if bold { "bold" } else { "regular" }, style: if italic { "italic" } else { "normal" }, words,
)
let math-sized(ems, bracket) = math.lr(size: ems * 1em, bracket)
let math-accent(base, mark) = math.accent(base, mark, size: 0pt)
let math-stack(above, below) = math.mat(delim: none, (above,), (below,))
let math-arrow(arrow, above, below) = {
  let padded(label) = if label != none { h(0.5em); label; h(0.5em) }
  math.attach(math.stretch(arrow), t: padded(above), b: padded(below))
}
let math-not(sign) = math.cancel(sign, angle: 22deg, length: 1em)
let math-strike(kind, body) = math.cancel(
  body, inverted: kind == "down", cross: kind == "cross", angle: if kind == "strike" { 90deg } else { auto },
)
// An equation that is exactly as tall as its ink.
let math-ink(body, before: none) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt)
  before
  math.equation(body)
}
// A box has no baseline, so it is lowered by what its body adds to the height of a tall strut.
let math-box(body, fill: none, stroke: none) = context {
  let depth = measure(math-ink(body, before: box(height: 1000pt))).height - 1000pt
  box(inset: 0.25em, baseline: depth + 0.25em, fill: fill, stroke: stroke, math-ink(body))
}
let math-framed = math-box.with(stroke: 0.04em)
let math-table(rows, hline: (), vline: (), gap: 0.25) = {
  let columns = calc.max(..rows.map(row => row.len()))
  let inner(rules, count) = rules.filter(at => at > 0 and at < count)
  let table = math.mat(
    delim: none, row-gap: gap * 1em + if hline == () { 0em } else { 0.25em }, column-gap: 1em,
    augment: (hline: inner(hline, rows.len()), vline: inner(vline, columns), stroke: 0.04em), ..rows,
  )
  let edges = (top: 0 in hline, bottom: rows.len() in hline, left: 0 in vline, right: columns in vline)
  let frame = edges.pairs().filter(((_, ruled)) => ruled).map(((side, _)) => (side, 0.04em)).to-dict()
  h(0.1em)
  if frame == (:) { table } else { math-box(table, stroke: frame) }
  h(0.1em)
}
let math-phantom(keeps, body) = {
  if keeps == "both" { hide(body) }
  else if keeps == "width" { context h(measure(math.equation(body)).width) }
  else { hide(body); context h(-measure(math.equation(body)).width) }
}

// Each piece is an equation of its own, so a line may end after it. Type shrinks until the widest fits.
let math-flow(width, pieces, style) = {
  let equations = pieces.map(piece => math-described(piece.alt, style(piece.body + box())))
  let widest = calc.max(1pt, ..equations.map(each => measure(each).width))
  text(size: 1em * calc.min(1, width / widest), equations.join(h(0pt)))
}
let math-long(width, pieces) = context {
  let whole = math-joined(pieces, body => body)
  if measure(whole).width <= width / 2 { whole } else { math-flow(width, pieces, math.inline) }
}

let math-own-line(body) = box(width: 100%, inset: (y: 0.35em), body)
// Rows that are a little too wide get smaller type. Wider ones give up their alignment, and wrap.
let math-display(passage-number, rows, aligned: false) = block(width: 100%, spacing: gap + 0.15em, layout(area => {
  let em = text.size
  let set-cell(at, pieces) = math-joined(pieces, body => math.display({ if aligned and calc.odd(at) { box() }; body }))
  let cells = rows.map(row => row.cells.enumerate().map(((at, pieces)) => set-cell(at, pieces)))
  let measured = cells.map(row => row.map(cell => measure(cell).width))
  let count = calc.max(..cells.map(row => row.len()))
  let widths = range(count).map(at => calc.max(..measured.map(row => row.at(at, default: 0pt))))
  let before(at) = if at > 0 and calc.even(at) { 2 * em } else { 0pt }
  let total = calc.max(1pt, widths.sum() + range(count).map(before).sum())
  let margin = calc.max(..rows.map(row => if row.number == none { 0pt } else { measure(row.number).width + em }))
  let room = calc.max(em, area.width - margin - 0.1pt)
  let ratio = calc.min(1, room / total)
  let wraps = ratio < if aligned { 0.7 } else { 0.85 }
  let start = if total + 2 * margin < area.width { (area.width - total) / 2 } else { (room - total * ratio) / 2 }
  set par(justify: false, spacing: 0.5em, leading: if wraps { 0.3em } else { 0pt }, hanging-indent: 2 * em)
  // A few short rows stay on one page.
  let is-short = not wraps and rows.len() <= 4 and cells.flatten().all(cell => measure(cell).height < 4 * em)
  show: block.with(width: 100%, breakable: not is-short)
  for (index, row) in rows.enumerate() {
    let padded = cells.at(index).enumerate().map(((at, cell)) => {
      let spare = widths.at(at) - measured.at(index).at(at)
      let share = if not aligned { 0.5 } else if calc.even(at) { 1 } else { 0 }
      math-described("", h((before(at) + spare * share) * ratio)); cell; math-described("", h(spare * (1 - share) * ratio))
    })
    par({
      if index == 0 { passage-number }
      if wraps {
        math-flow(calc.max(em, room - 2 * em), row.cells.flatten(), math.display)
      } else {
        h(start)
        text(size: em * ratio, padded.join())
      }
      if row.number != none { h(1fr); row.number }
    })
  }
}))
`;
