/** Headings and the other blocks of the author's text. */
export const BLOCKS = `
// For a passage whose first line does not start at the margin: the number lies over that line.
let overlaid(number) = if number != [] {
  set text(dir: if settings.rtl { rtl } else { ltr })
  let line = block(width: 100%, height: 2em, par({ number; box(width: 1pt, height: 0.75em) }))
  block(sticky: true, height: 0pt, below: 0pt, width: 100%, place(top + start, line))
}
let apart(number, body, ..options) = block(width: 100%, ..options, {
  overlaid(number)
  block(above: 0pt, width: 100%, body)
})
let against(number, dir, body) = apart(number, { set text(dir: dir); body })
let ragged(body) = { set par(justify: false); body }

let head-styles = (
  divider: (scale: if slides { 1.9 } else { 2.1 }, weight: "regular", above: 0, below: 0),
  opening: (scale: 1.85, weight: "regular", above: 0, below: 2.6),
  slide: (scale: 1.5, weight: "semibold", above: 0, below: 0.9),
  part: (scale: 1.6, weight: "regular", above: 2.6, below: 1.1),
  chapter: (scale: 1.35, weight: "semibold", above: 2.1, below: 0.9),
  section: (scale: 1.15, weight: "semibold", above: 1.7, below: 0.7),
  subsection: (scale: 1, weight: "bold", above: 1.4, below: 0.6),
  minor: (scale: 1, weight: "regular", above: 1.2, below: 0.5),
)
let head(name, level, title, number, body, running-title: true, dir: none, sticky: true) = {
  let style = head-styles.at(name)
  let air = (leading - 0.3em).em * size
  let opens = name in ("divider", "opening", "slide")
  if name == "divider" { v(30%) } else if name == "opening" and settings.columns == 1 { v(9%) }
  // The heading's own body is what the outline shows, without the number and the notes.
  show heading: _ => block(sticky: sticky, above: style.above * size + air, below: style.below * size + air, {
    set par(justify: false, leading: leading - 0.1em)
    set text(
      size: size * style.scale, weight: style.weight, hyphenate: false,
      style: if name == "minor" { "italic" } else { "normal" },
      fill: if slides { accent } else { black },
    )
    let words = { if running-title { running(title, opens: opens) }; body }
    if dir == none { number + words } else { against(number, dir, words) }
  })
  heading(level: level, title)
}

let aligned(number, side, body) = apart(number, align(side, ragged(par(body))))
let plate(number, body) = apart(number, spacing: gap + 0.6em, align(center, ragged(par(body))))
let in-language(options, body) = {
  set text(..options)
  set par(leading: calc.max(leading, leading-for(options.lang)))
  body
}
let unguarded(orphan, widow, body) = {
  set text(costs: (orphan: if orphan { 0% } else { 100% }, widow: if widow { 0% } else { 100% }))
  body
}
let indented(number, first, rest, body) = block(width: 100%, par(hanging-indent: rest, {
  number
  h(first)
  body
}))
let separate(body) = block(width: 100%, par(body))
let strut = box(height: 1em, baseline: 0.25em)
let kept(number, inset, ..lines) = block(width: 100%, {
  set par(justify: false, spacing: leading, hanging-indent: inset + 2em)
  for (at, line) in lines.pos().enumerate() {
    par({ if at == 0 { number }; h(inset); if line == [] { strut } else { line } })
  }
})
// Colouring splits a line into many texts, so each gets a seam of its own.
let cut-line(body) = {
  show text: it => {
    let pieces = it.text.clusters().chunks(8)
    if pieces.len() > 1 { pieces.map(piece => text(piece.join())).join() } else { it + forced-seam() }
  }
  body
}
let listing(number, padding, source, base: size, lang: none, numbered: false, cut: ()) = apart(number, {
  show raw: set text(font: settings.mono, size: base * 0.74, dir: ltr)
  show raw: it => {
    set par(justify: false, leading: 0.35em, spacing: 0.35em)
    let margin = if numbered { (str(it.lines.len()).len() * 0.6 + 1) * 1em } else { 0em }
    for line in it.lines {
      par(hanging-indent: margin + 2.4em, {
        if numbered { box(width: margin, text(fill: grey, bottom-edge: "baseline", str(line.number))) } else { strut }
        if line.number in cut { cut-line(line.body) } else { line.body }
      })
    }
  }
  let short = source.len() < 400 and source.matches("\\n").len() < 5
  block(
    width: 100%, fill: luma(246), inset: padding, breakable: not short,
    raw(source, lang: lang, block: true, tab-size: 4),
  )
})

let item-gap = leading + 0.3em
let items(body) = block(width: 100%, { set block(spacing: item-gap); body })
let bulleted(inset, bullet, bodies) = items(list(
  marker: box(width: inset, h(0.35em) + bullet), body-indent: 0pt, spacing: item-gap, ..bodies,
))
let ordered(inset, labels, bodies) = items(enum(
  numbering: at => box(width: inset, align(end, labels.at(at - 1) + h(0.45em))),
  body-indent: 0pt, spacing: item-gap, ..bodies,
))
let term(body, defined) = block(sticky: defined, below: item-gap, { set text(weight: "bold"); body })
let meaning(inset, body) = block(width: 100%, above: item-gap, inset: from-start(inset), body)
let quotation(inset, body) = block(width: 100%, inset: from-start(inset), body)
let ornament() = block(width: 100%, spacing: gap + 0.5em, align(center, text(tracking: 0.6em, "* * *")))
`;
