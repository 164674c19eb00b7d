// The report's layout. Every string in `data` is shown as it is, except the mathematics of a step,
// which the program writes from its own formulas.
#let data = json(bytes(sys.inputs.data))
#let grey = luma(90)

#set document(title: data.title, date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 9pt, ligatures: false, hyphenate: false)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading.where(level: 3): set text(size: 9pt)
#show heading: set block(above: 1.1em, below: 0.6em)
#set par(leading: 0.5em, spacing: 0.8em)
#set block(spacing: 0.8em)

// A very long word may break anywhere, so that it never runs out of its cell.
#let plain(string) = {
  show regex("\S{32,}"): word => word.text.clusters().map(box).join()
  string
}

#let field(name, value) = [#text(size: 7pt, fill: grey, name) \ #plain(value)]

#let title-block(part) = {
  set text(size: 8.5pt)
  set par(leading: 0.4em)
  table(
    columns: (2.6fr, 1.5fr, 1.1fr, 0.9fr),
    stroke: 0.5pt,
    inset: 3pt,
    field("Project", part.project.title),
    field("Job", part.project.job),
    field("Date", part.project.date),
    field("Revision", part.project.revision),
    field("Mark", strong(part.mark)),
    table.cell(colspan: 2, field("Program", data.program)),
    align(bottom, context [sheet #counter(page).get().first() of #counter(page).final().first()]),
  )
}

#let initials(part) = {
  set text(size: 8.5pt)
  set par(leading: 0.4em)
  table(
    columns: (2fr, 1fr, 2fr, 1fr),
    stroke: 0.5pt,
    inset: 3pt,
    field("Designer", part.project.designer),
    field("Initials", " "),
    field("Checker", part.project.checker),
    field("Initials", " "),
  )
}

// A method's Lt and Ld as shares of the column, and the embedment if it is within it.
#let length-bar(transfer, whole, embedment) = box(width: 100%, height: 5pt, {
  place(rect(width: whole * 100%, height: 100%, fill: luma(150), stroke: 0.3pt))
  if transfer > 0 { place(rect(width: transfer * 100%, height: 100%, fill: white, stroke: 0.3pt)) }
  if embedment != none {
    place(dx: embedment * 100%, dy: -2.5pt, line(angle: 90deg, length: 10pt, stroke: (thickness: 0.7pt, dash: (3pt, 2pt))))
  }
})

#let rules(headed) = (x, y) => (bottom: if y == 0 and headed { 0.6pt } else { 0.25pt + luma(190) })

#let listing(item) = {
  let small = item.at("small", default: false)
  set text(size: if small { 7.5pt } else { 8.5pt })
  set par(leading: 0.4em)
  let letters = item.layout.clusters()
  let header = if item.headings.len() > 0 { (table.header(..item.headings.map(strong)),) } else { () }
  let cells(n, row) = row.zip(letters).map(((cell, letter)) => {
    if letter == "w" and "bars" in item { length-bar(..item.bars.at(n), item.line) } else {
      table.cell(breakable: cell.len() > 600, if n in item.bold { strong(plain(cell)) } else { plain(cell) })
    }
  })
  // The column that takes what is left would vanish beside a long name, so a long name takes its share too.
  let long(column) = item.rows.any(row => row.at(column).clusters().len() > 40)
  table(
    columns: letters.enumerate().map(((column, letter)) => if letter == "w" or long(column) { 1fr } else { auto }),
    align: letters.map(letter => if letter == "r" { right } else { left }),
    stroke: rules(header.len() > 0),
    inset: if small { (x: 2.5pt, y: 2pt) } else { (x: 3.5pt, y: 2.4pt) },
    ..header,
    ..item.rows.enumerate().map(((n, row)) => cells(n, row)).flatten(),
  )
}

#let maths(source) = eval("$" + source + "$", mode: "markup")

#let hang = 1.2em

// A line breaks before an equals sign if it can, then between terms. A term too wide for the column is set flat.
#let form(written, width) = {
  let fits(source) = measure(maths(source)).width + hang.to-absolute() <= width
  let terms = ("= " + written.terms.first(), ..written.terms.slice(1).map(term => term.first() + " med " + term.slice(1)))
  let whole = "= " + written.terms.join(" ")
  if fits(whole) { box(maths(whole)) } else if terms.all(fits) {
    terms.map(term => box(maths(term))).join([ ])
  } else { maths("= " + written.flat) }
}

#let step(line, last) = {
  if line.symbol == "" { return block(sticky: last or line.note.ends-with(":"), emph(plain(line.note))) }
  block(breakable: false, sticky: last, layout(size => par(hanging-indent: hang, leading: 0.45em, {
    maths(line.symbol)
    for written in line.forms [ #form(written, size.width)]
    [ #box[#maths("=") #strong(line.result)]]
    if line.note != "" [ #h(0.4em, weak: true) #text(size: 7pt, fill: grey, plain(line.note))]
  })))
}

#let repeats(grid) = {
  set text(size: 7pt)
  set par(leading: 0.3em)
  let heads = grid.symbols.zip(grid.units).map(((symbol, unit)) => [#maths(symbol) #if unit != "" { text(fill: grey, "(" + unit + ")") }])
  block(breakable: grid.rows.len() > 12, table(
    columns: (auto,) * (heads.len() + 1),
    align: (left + bottom,) + (right + bottom,) * heads.len(),
    stroke: rules(true),
    inset: (x: 2.5pt, y: 1.8pt),
    table.header([], ..heads),
    ..grid.rows.flatten().map(plain),
  ))
}

#let working(item) = {
  heading(level: 3, outlined: false, {
    plain(item.title)
    [ #h(0.4em) #text(size: 7.5pt, weight: "regular", fill: grey, item.aside)]
  })
  set text(size: 8pt)
  set block(spacing: 0.65em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  for (n, part) in item.parts.enumerate(start: 1) {
    if "rows" in part { repeats(part) } else { step(part, n == item.parts.len() and item.closing.len() > 0) }
  }
  for line in item.closing { block(stroke: (left: 1.5pt), inset: (left: 5pt, y: 2pt), plain(line)) }
}

#let draw(item) = {
  if item.kind == "heading" {
    heading(level: item.level, plain(item.text))
  } else if item.kind == "verdict" {
    block(stroke: 1.2pt, inset: 7pt, width: 100%, [#text(size: 15pt, strong(item.word)) #h(0.8em) #plain(item.text)])
  } else if item.kind == "text" {
    par(plain(item.text))
  } else if item.kind == "lead" {
    block(sticky: true, par(plain(item.text)))
  } else if item.kind == "small" {
    block(above: 0.6em, text(size: 8pt, plain(item.text)))
  } else if item.kind == "hash" {
    block(text(size: 7.5pt, fill: grey, [#plain(item.file), SHA-256 #box(item.digest)]))
  } else if item.kind == "list" {
    if item.items.len() > 0 { text(size: 8.5pt, list(..item.items.map(plain))) }
  } else if item.kind == "labelled" {
    grid(columns: (auto, 1fr), gutter: 0.65em, ..item.rows.map(((label, body)) => (strong(label), plain(body))).flatten())
  } else if item.kind == "table" {
    block(breakable: item.rows.len() > 12 or item.rows.flatten().join(default: "").len() > 1500, listing(item))
  } else if item.kind == "figure" {
    block(breakable: false, above: 1em, below: 1em, {
      image(bytes(item.svg), format: "svg", width: 100%)
      block(above: 0.4em, text(size: 8pt, plain(item.caption)))
    })
  } else if item.kind == "working" {
    working(item)
  } else if item.kind == "references" {
    set text(size: 7.5pt)
    set par(hanging-indent: hang, leading: 0.4em, spacing: 0.5em)
    for citation in item.items { par(citation) }
  } else if item.kind == "columns" {
    block(above: 1.4em, columns(2, gutter: 6mm, for each in item.items { draw(each) }))
  }
}

#for part in data.parts {
  page(
    paper: part.paper,
    margin: (x: 16mm, top: 31mm, bottom: 22mm),
    header: title-block(part),
    header-ascent: 3mm,
    footer: initials(part),
    footer-descent: 3mm,
    {
      [#metadata(none)<part>]
      for item in part.items {
        if item.kind == "index" {
          context {
            let sheets = query(<part>).slice(1).map(start => str(start.location().page()))
            listing((..item, rows: item.rows.zip(sheets).map(((row, sheet)) => (..row, sheet))))
          }
        } else { draw(item) }
      }
    },
  )
}
