/** The page, its running heads, and what is set within a line. */
export const PAGE = `
let size = settings.size
let slides = settings.kind == "slides"
let book = settings.kind == "book"
let grey = luma(105)
let accent = rgb("#1c3f6e")
let is-tall(lang) = lang in ("ja", "zh", "ko", "ar", "fa", "ur", "hi", "bn", "th")
let leading-for(lang) = if is-tall(lang) { 0.62em } else { 0.3em }
let tall-script = is-tall(settings.lang)
let leading = leading-for(settings.lang)
let gap = leading + 0.6em
let from-start(amount) = if settings.rtl { (right: amount) } else { (left: amount) }

// Names the pages that follow. One that opens with its title has no running head.
let running(title, opens: false) = [#metadata((title: title, opens: opens))<running>]
let shortened(title) = {
  let letters = title.clusters()
  let most = int((settings.width - 2 * settings.margin.x) / size * if tall-script { 1 } else { 2 })
  if letters.len() > most { letters.slice(0, most - 1).join() + "…" } else { title }
}
let running-head = context {
  let page = here().page()
  let next = query(selector(<running>).after(here())).at(0, default: none)
  let starts-here = next != none and next.location().page() == page
  if page > 1 and not (starts-here and next.value.opens) {
    let current = if starts-here and not slides { next } else {
      query(selector(<running>).before(here())).at(-1, default: none)
    }
    let title = if current == none { "" } else { current.value.title }
    if not slides and (title == "" or calc.even(page)) { title = settings.title }
    set par(justify: false)
    set text(size: size * if slides { 0.7 } else { 0.85 }, fill: grey)
    if slides { shortened(title) } else { align(center, emph(shortened(title))) }
  }
}
let folio = context if here().page() > 1 {
  set text(size: size * if slides { 0.6 } else { 0.85 }, number-type: "old-style")
  align(if slides { end } else { center }, str(here().page()))
}

set document(
  title: settings.title, author: settings.authors, description: settings.description,
  keywords: settings.keywords, date: none,
)
set page(
  width: settings.width, height: settings.height, margin: settings.margin,
  columns: settings.columns, header: running-head, footer: folio,
)
set columns(gutter: settings.gutter)
// Fixed edges keep the lines evenly spaced, whatever fonts they borrow from.
set text(
  font: settings.serif, size: size, lang: settings.lang, region: settings.region,
  dir: if settings.rtl { rtl } else { ltr }, top-edge: 0.75em, bottom-edge: -0.25em,
)
set par(justify: not slides, leading: leading, spacing: if settings.indents { leading } else { gap })
set block(spacing: gap)
set underline(offset: 0.14em)
set footnote.entry(
  separator: line(length: 25%, stroke: 0.4pt), indent: 0pt, gap: 0.35 * size, clearance: 1.2 * size,
)
show footnote.entry: it => {
  // A note takes nothing from the heading or table that calls it.
  set text(size: size * if slides { 0.62 } else { 0.82 }, weight: "regular", fill: black)
  set par(spacing: leading)
  it.note.body
}

let number-size = if slides { 10pt } else { size * 0.68 }
let number-gap = size * 0.8
let number-width = number-size * 4
let number-text = text.with(
  size: number-size, fill: grey, weight: "regular", style: "normal", font: settings.serif,
  bottom-edge: "baseline",
)
// Takes no room: it steps out into the margin and back.
let number(id, shown, inset) = {
  h(-inset - number-gap - number-width)
  box(width: number-width, align(end, number-text(shown)))
  [#metadata(id)#label(id)]
  h(inset + number-gap)
}
let page-of(id) = context for found in query(label(id)) { str(found.location().page()) }
let report-positions() = context [#metadata(
  query(metadata).filter(it => type(it.value) == str).map(it => {
    let position = it.location().position()
    (it.value, position.page, position.y.pt())
  })
)<positions>]

// Where a line may end, without putting a character into the text.
let seam() = h(0.001pt)
let loose(word) = word.clusters().chunks(3).map(letters => letters.join()).join(seam())
// Unicode lets no line end after an opening bracket or before a closing one, even at a space. It may between boxes.
let forced-seam() = { box(); seam(); box() }
let forced(word) = word.clusters().chunks(3).map(letters => letters.join()).join(forced-seam())
let indent() = h(1.4em)
let mono(body) = text(font: settings.mono, size: 0.82em, hyphenate: false, body)
let refer(url, body) = link(url, text(fill: accent, body))
// With room, the note is anchored that far under the top of its line, and its mark is moved back up.
let note(mark, body, room: none) = if room == none { footnote(numbering: _ => mark, body) } else {
  set text(bottom-edge: "baseline")
  show footnote: it => move(dy: -room, it)
  sym.wj
  box(move(dy: room, footnote(numbering: _ => mark, body)))
}
let note-label(mark) = { super(mark); h(0.3em) }
let picture(path, ..options) = box(image(path, fit: "contain", ..options))
let caption(words) = { linebreak(); text(size: 0.9em, style: "italic", fill: black, words) }
`;
