// Each picture alone on a page of its own size.
#for picture in json(bytes(sys.inputs.data)) {
  page(width: picture.width * 1mm, height: picture.height * 1mm, margin: 0pt, image(bytes(picture.svg), width: 100%))
}
