// Sets the blocks of rigcheck/report/document.py. Every string arrives as data, never as markup.
#let doc = json(bytes(sys.inputs.document))

#let ink = rgb("#14181d")
#let soft = rgb("#4d5560")
#let hairline = 0.4pt + rgb("#c3c8cf")
#let colours = (
  pass: rgb("#1d6b3a"), warn: rgb("#8a5a00"), unverified: rgb("#5b3a94"), fail: rgb("#b3201c"),
)
#let strongly(body, ..style) = text(weight: 600, ..style, body)
#let aside(body) = text(size: 8pt, fill: soft, body)

#let (paper-width, paper-height) = if doc.paper == "a4" { (210mm, 297mm) } else { (8.5in, 11in) }
#let margins = (x: (paper-width - doc.width * 1pt) / 2, top: 42pt, bottom: 54pt)
#set document(title: doc.title, author: "rigcheck")
#set text(font: doc.family, size: 9.5pt, fill: ink, lang: "en", ligatures: false, hyphenate: false)
#set par(leading: 0.55em, spacing: 0.9em)
#set page(
  paper: if doc.paper == "a4" { "a4" } else { "us-letter" },
  margin: margins,
  footer: context block(stroke: (top: hairline), inset: (top: 5pt), grid(
    columns: (1fr, auto),
    column-gutter: 12pt,
    aside(doc.footer),
    aside[Page #counter(page).display() of #counter(page).final().first()],
  )),
)
#show heading.where(level: 1): it => block(
  width: 100%, above: 18pt, below: 8pt, inset: (bottom: 4pt), stroke: (bottom: 0.8pt + ink),
  sticky: true, strongly(it.body, size: 13pt),
)
#show heading.where(level: 2): it => block(
  above: 14pt, below: 7pt, sticky: true, strongly(it.body, size: 10.5pt),
)

// A failure is a solid block and anything else an outline, so they differ without colour.
#let badge(status, size, inset) = {
  let colour = colours.at(status)
  let solid = status in ("fail", "unverified")
  box(
    fill: if solid { colour }, stroke: size / 12 + colour, inset: inset, radius: 1.5pt,
    strongly(upper(status), size: size, fill: if solid { white } else { colour }),
  )
}

#let verdict(b) = block(width: 100%, stroke: 0.8pt + ink, radius: 2pt, breakable: false, {
  block(inset: 10pt, spacing: 0pt, grid(
    columns: (auto, 1fr), column-gutter: 12pt, align: horizon,
    badge(b.status, 17pt, (x: 11pt, y: 7pt)), text(size: 11pt, b.meaning),
  ))
  block(spacing: 0pt, grid(
    columns: b.figures.map(_ => 1fr),
    inset: (x: 10pt, y: 8pt),
    stroke: (x, y) => (top: hairline, left: if x > 0 { hairline }),
    ..b.figures.map(((label, figure, detail)) => stack(
      spacing: 5pt, aside(label), strongly(figure, size: 14pt), aside(detail),
    )),
  ))
})

#let data-table(b) = {
  set text(size: doc.table_size * 1pt)
  let rows = range(b.columns.first().cells.len())
  table(
    columns: b.columns.map(c => c.width * 1fr),
    align: b.columns.map(c => if c.figures { right } else { left }),
    inset: b.columns.map(c => (left: 4pt + c.indent * 1pt, right: 4pt, y: 3.6pt)),
    stroke: (x, y) => (top: if y == 1 { 0.7pt + ink } else if y > 1 { hairline }, bottom: hairline),
    table.header(..b.columns.map(c => {
      strongly(c.heading)
      if c.unit != "" { linebreak(); text(fill: soft, c.unit) }
    })),
    ..rows.map(n => {
      let cells = b.columns.map(c => c.cells.at(n))
      if n in b.strong { cells.map(strongly) } else { cells }
    }).flatten().map(table.cell.with(breakable: false)),
  )
}

#let formulas(lines) = block(width: 100%, fill: rgb("#f3f4f6"), inset: 5pt, for line in lines {
  par(hanging-indent: 12pt, spacing: 5.5pt, text(size: 9pt, line))
})

#let finding(b) = block(
  width: 100%, breakable: b.working.len() > 12 or b.elsewhere.len() > 600,
  spacing: 8pt, inset: (left: 8pt, y: 1pt),
  stroke: (left: 1.5pt + colours.at(b.status)),
  {
    set par(spacing: 5.5pt)
    set block(spacing: 5.5pt)
    grid(
      columns: (auto, 1fr, auto), column-gutter: 6pt, align: horizon,
      badge(b.status, 7pt, (x: 3.5pt, y: 2.5pt)), strongly(b.title), strongly(b.utilisation),
    )
    par((b.message, b.hint).filter(part => part != "").join(" "))
    if b.elsewhere != "" { par(b.elsewhere) }
    if b.working.len() > 0 { formulas(b.working) }
    let credits = (b.source, b.location).filter(part => part != "")
    if credits.len() > 0 { par(aside(credits.join("  ·  "))) }
  },
)

#let setters = (
  heading: b => {
    if b.new_page { pagebreak(weak: true) }
    heading(level: b.level, b.text)
  },
  paragraph: b => par(if b.small { aside(b.text) } else { b.text }),
  items: b => (if b.numbered { enum } else { list })(..b.items.map(item => [#item])),
  facts: b => grid(
    columns: (92pt, 1fr), column-gutter: 8pt, row-gutter: 6pt,
    ..b.pairs.map(((label, value)) => (text(fill: soft, label), value)).flatten(),
  ),
  formulas: b => formulas(b.lines),
  verdict: verdict,
  table: data-table,
  drawing: b => block(breakable: false, spacing: 9pt, {
    image(bytes(b.svg), format: "svg", width: 100%, alt: b.description)
    if b.caption != "" { block(above: 4pt, aside(b.caption)) }
  }),
  finding: finding,
  signature: b => block(breakable: false, above: 32pt, grid(
    columns: (1fr, 1fr), column-gutter: 24pt, row-gutter: 28pt,
    ..b.labels.map(label => block(
      width: 100%, stroke: (top: 0.6pt + ink), inset: (top: 4pt), aside(label),
    )),
  )),
)

#let set-all(blocks) = for b in blocks { setters.at(b.kind)(b) }

#let together(b) = context {
  let body = set-all(b.blocks)
  if measure(body, width: doc.width * 1pt).height < paper-height - margins.top - margins.bottom {
    block(breakable: false, above: 22pt, body)
  } else { body }
}

#block(below: 7pt, text(size: 9pt, fill: soft, doc.kind_of_paper))
#block(above: 0pt, below: 8pt, strongly(doc.title, size: 21pt))
#block(above: 0pt, below: 12pt, text(size: 11pt, doc.subtitle))
#if doc.title_block.len() > 0 {
  block(width: 100%, stroke: (top: hairline), inset: (top: 6pt), below: 12pt, grid(
    columns: doc.title_block.map(_ => 1fr), column-gutter: 10pt, row-gutter: 5pt,
    ..doc.title_block.map(((label, _)) => aside(label)),
    ..doc.title_block.map(((_, value)) => value),
  ))
}
#if doc.remarks.len() > 0 {
  block(below: 12pt, stack(spacing: 5pt, aside[Notes], ..doc.remarks.map(remark => [#remark])))
}
#for b in doc.blocks { if b.kind == "together" { together(b) } else { setters.at(b.kind)(b) } }
