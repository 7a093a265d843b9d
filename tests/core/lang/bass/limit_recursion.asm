macro again() {
  again()                      // => error nest more than 4096 deep
}
again()
