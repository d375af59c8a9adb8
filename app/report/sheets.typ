// The drawings, one sheet to a page of its own size.
#let data = json("data.json")
#set document(title: data.title)
#for sheet in data.sheets {
  page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0mm, image(sheet.file, width: 100%))
}
