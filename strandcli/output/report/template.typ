// The report's layout. Every string in `data` is shown as it is, except the mathematics of a step,
// which the program writes from its own formulas.
#let data = json(bytes(sys.inputs.data))
#let grey = luma(90)

#set document(title: data.title, date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 9.5pt, ligatures: false, hyphenate: false)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading.where(level: 3): set text(size: 9.5pt)
#show heading: set block(above: 1.3em, below: 0.7em)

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
    inset: 4pt,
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
    inset: 4pt,
    field("Designer", part.project.designer),
    field("Initials", " "),
    field("Checker", part.project.checker),
    field("Initials", " "),
  )
}

#let listing(item) = {
  set text(size: 8.5pt)
  set par(leading: 0.45em)
  let letters = item.layout.clusters()
  let header = if item.headings.len() > 0 { (table.header(..item.headings.map(strong)),) } else { () }
  table(
    columns: letters.map(letter => if letter == "w" { 1fr } else { auto }),
    align: letters.map(letter => if letter == "r" { right } else { left }),
    stroke: (x, y) => (bottom: if y == 0 and header.len() > 0 { 0.6pt } else { 0.25pt + luma(190) }),
    inset: (x: 4pt, y: 3pt),
    ..header,
    ..item.rows.enumerate().map(((n, row)) => row.map(c => if n in item.bold { strong(plain(c)) } else { plain(c) })).flatten(),
  )
}

#let maths(source) = eval("$" + source + "$", mode: "markup")

#let step(line) = {
  let note = text(size: 8pt, fill: grey, plain(line.note))
  if line.symbol == "" { return block(spacing: 0.8em, emph(plain(line.note))) }
  block(spacing: 0.8em, inset: (y: 1pt), par(hanging-indent: 2.5em, leading: 1em, {
    maths(line.symbol)
    for part in line.parts [ #maths("= " + part)]
    [ #box[#maths("=") #strong(line.result)]]
    if line.note != "" [#h(1em, weak: true) #note]
  }))
}

#let draw(item) = {
  if item.kind == "heading" {
    heading(level: item.level, plain(item.text))
  } else if item.kind == "verdict" {
    block(stroke: 1.2pt, inset: 8pt, width: 100%, [#text(size: 15pt, strong(item.word)) #h(0.8em) #plain(item.text)])
  } else if item.kind == "text" {
    par(plain(item.text))
  } else if item.kind == "lead" {
    block(sticky: true, par(plain(item.text)))
  } else if item.kind == "small" {
    block(above: 0.6em, text(size: 8pt, plain(item.text)))
  } else if item.kind == "hash" {
    block(spacing: 0.6em, text(size: 8pt, [#plain(item.file), SHA-256 #box(item.digest)]))
  } else if item.kind == "list" {
    list(..item.items.map(plain))
  } else if item.kind == "table" {
    block(breakable: item.rows.len() > 30 or item.rows.flatten().join(default: "").len() > 2000, listing(item))
  } else if item.kind == "figure" {
    block(breakable: false, above: 1.2em, below: 1.5em, {
      image(bytes(item.svg), format: "svg", width: 100%)
      block(above: 0.4em, text(size: 8.5pt, plain(item.caption)))
    })
  } else if item.kind == "working" {
    set text(size: 9pt)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    heading(level: 3, outlined: false, [#plain(item.title) #h(0.6em) #text(weight: "regular", fill: grey, item.aside)])
    for line in item.steps { step(line) }
    for line in item.closing { block(spacing: 0.8em, stroke: (left: 1.5pt), inset: (left: 5pt, y: 2pt), plain(line)) }
  }
}

#for part in data.parts {
  page(
    paper: part.paper,
    margin: (x: 18mm, top: 40mm, bottom: 28mm),
    header: title-block(part),
    header-ascent: 5mm,
    footer: initials(part),
    footer-descent: 5mm,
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
