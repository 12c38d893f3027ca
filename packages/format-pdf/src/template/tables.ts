/** Tables, and the turned pages that the widest of them stand on. */
export const TABLES = `
let tabular(number, head, body, size: none, widths: (), aligns: (), overhang: (0pt, 0pt), heads: 0, repeats: true, whole-rows: true, whole: false) = {
  let (left, right) = if settings.rtl { overhang.rev() } else { overhang }
  let light = 0.3pt + luma(205)
  let head = if heads > 0 { head + (table.hline(y: heads, stroke: 0.4pt + black),) } else { () }
  apart(number, spacing: gap + 0.4em, breakable: not whole, inset: (left: -left, right: -right), {
    set text(size: size)
    set par(justify: false)
    set table.cell(breakable: false) if whole-rows
    table(
      columns: widths, align: aligns, inset: (x: 0.4em, y: 0.35em),
      stroke: (_, row) => (top: if row == 0 { 0.7pt } else { light }, bottom: light),
      // Typst cannot break a header across pages, so a tall one is only rows in bold.
      ..if repeats and heads > 0 { (table.header(..head),) } else { head },
      ..body,
      table.hline(stroke: 0.7pt + black),
    )
  })
}
let cell-blocks(body) = { set par(spacing: item-gap); set block(spacing: item-gap); body }
let turned(width, height, x, y, body) = {
  set page(width: width, height: height, margin: (x: x, y: y), columns: 1)
  body
}
`;
